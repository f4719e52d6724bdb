/** Each program walks a list far larger than the heap that it is given, so it passes only if the cells are freed. */
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, lamina, node } from "../../support/lamina.ts";

const CELLS = 1_500_000;

async function runInSmallHeap(source, level) {
  const folder = folderWith({
    "Main.hs": `import Control.Exception\nimport Data.IORef\nimport Data.List\n\ncells :: Int\ncells = ${CELLS}\n\n${source}\n`,
  });
  expect(await lamina(["build", level, "Main.hs", "-o", "main.mjs"], folder)).toMatchObject({ status: 0 });
  return node(["--max-old-space-size=64", join(folder, "main.mjs")]);
}

const consumers = {
  "a top-level list": "numbers = [1 .. cells]\nmain = print (last numbers)",
  "an argument of a function that waits": `
report :: [Int] -> IO ()
report xs = print (last xs) >> return ()
{-# NOINLINE report #-}
main = report [1 .. cells]`,
  "an argument handed on inside a thunk": `
final :: [Int] -> Int
final xs = max 0 (last xs)
{-# NOINLINE final #-}
main = print (final [1 .. cells])`,
  "an argument of an earlier call": `
final :: Int -> Int
final n = 1 + foldl' max 0 (scanl max 0 (upTo (n - 1)))
{-# NOINLINE final #-}
upTo :: Int -> [Int]
upTo n = [1 .. n]
{-# NOINLINE upTo #-}
main = print (final cells)`,
  "a loop under catch": `
main = do
  seen <- newIORef 0
  mapM_ (writeIORef seen) (takeWhile (<= cells) [1 ..]) \`catch\` \\e -> print (e :: SomeException)
  readIORef seen >>= \\n -> print (n :: Int)`,
};

describe.each(["-O0", "-O1"])("at %s", (level) => {
  test.each(Object.entries(consumers))("%s is freed as it is walked", async (_, source) => {
    expect(await runInSmallHeap(source, level)).toMatchObject({ status: 0, stdout: `${CELLS}\n` });
  });
});

test("a list that is really needed twice does not fit, and says so", async () => {
  const result = await runInSmallHeap("main = let xs = [1 .. cells] in print (last xs, length xs)", "-O0");
  expect(result).toMatchObject({ status: 251, stderr: "main: heap overflow\n" });
});
