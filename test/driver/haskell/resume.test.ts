import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pipeline } from "../../../driver/haskell/pipeline.ts";
import { buildAndRun, folderWith, lamina, laminaProcess } from "../../support/lamina.ts";

const MAIN = `import Shape

class Named a where
  name :: a -> String
  name _ = "thing"

instance Named Shape

size :: Shape -> Int
size (Box w h) | w > 0 = w * h
size Dot = 0

main = do
  let shapes@(first : _) = [Box {w = n, h = 2} | n <- [1 .. 3]]
  mapM_ (print . size) (first {h = 5} : shapes)
  putStrLn (if null shapes then "none" else name first ++ show (Pair 1.5 'x'))
  print (size (Box 0 0))

data Pair = Pair !Double Char deriving (Eq, Show)
`;
const FILES = { "Main.hs": MAIN, "Shape.hs": "module Shape where\ndata Shape = Dot | Box {w :: !Int, h :: Int}\n" };

// Equal code behaves equally, so each resumed build is compared with the direct one, and only a few are also run.
test.each([
  ["sexp", "-O1"],
  ["json", "-O0"],
])("a %s dump after any pass resumes at %s to the same program", { timeout: 120_000 }, async (format, level) => {
  const folder = folderWith(FILES);
  const build = async (file) => {
    expect(await lamina(["build", level, file, "-o", "out.mjs"], folder), file).toEqual({
      status: 0,
      stdout: "",
      stderr: "",
    });
    return readFileSync(join(folder, "out.mjs"), "utf8");
  };
  const direct = await build("Main.hs");
  await lamina(["dump", level, "Main.hs", "--all", "--format", format, "-o", "steps"], folder);
  const dumps = readdirSync(join(folder, "steps")).map((file) => join("steps", file));
  expect(dumps).toHaveLength(pipeline.steps.length);
  const firstRuns = dumps.filter((_, i) => pipeline.passes.includes(pipeline.steps[i]) || i % 10 === 0);
  for (const dump of firstRuns) expect((await build(dump)) === direct, dump).toBe(true);

  const { stdout, stderr, status } = laminaProcess(["run", level, dumps[20]], folder);
  expect([stdout, status]).toEqual(["5\n2\n4\n6\nthingPair 1.5 'x'\n", 1]);
  expect(stderr).toMatch(/Main.hs:\(?10\b.*size/);
});

const CROSSING = {
  "Main.hs": "import Line\nmain = case line of Line (x, y) -> print (x, y, total 3)",
  "Line.hs": `module Line where
data Line = Line {-# UNPACK #-} !(Int, Int)
line = Line (1, 2)
{-# NOINLINE line #-}
total :: Int -> Int
total n = if n == 0 then 0 else n + total (n - 1)`,
};

test.each([
  ["-O0", "-O1"],
  ["-O1", "-O0"],
])("a dump made at %s still fits its imports when it is resumed at %s", async (made, resumed) => {
  const folder = folderWith(CROSSING);
  await lamina(["dump", made, "Main.hs", "--lang", "Saturated", "--format", "sexp", "-o", "d.sexp"], folder);
  expect(await buildAndRun("d.sexp", folder, { flags: [resumed] })).toMatchObject({ stdout: "(1,2,6)\n" });
});

test("a dump whose import has lost a definition says so", async () => {
  const folder = folderWith(CROSSING);
  await lamina(["dump", "Main.hs", "--lang", "Saturated", "--format", "sexp", "-o", "d.sexp"], folder);
  writeFileSync(join(folder, "Line.hs"), CROSSING["Line.hs"].replace(/total n = .*/, "total n = n"));
  expect(await buildAndRun("d.sexp", folder)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching("has changed"),
  });
});
