import { expect, test } from "vitest";
import { buildAndRun, folderWith } from "../../support/lamina.ts";

const COUNT = 1000;

const program = `
data Point = Point !Int !Int
data Segment = Segment !Point !Point

{-# NOINLINE segment #-}
segment :: Int -> Segment
segment n = Segment (Point n 1) (Point (2 * n) 2)

{-# NOINLINE width #-}
width :: Segment -> Int
width (Segment (Point left _) (Point right _)) = right - left

main = print (sum (map (width . segment) [1 .. ${COUNT}]))
`;

async function constructorsAllocated(flags: string[]) {
  const { stdout, stderr } = await buildAndRun("Main.hs", folderWith({ "Main.hs": program }), {
    flags: ["--stats", ...flags],
  });
  expect(stdout).toBe("500500\n");
  return Number(/constructors: (\d+)/.exec(stderr)?.[1]);
}

test("unpacking saves the two points of each segment", async () => {
  const saved = (await constructorsAllocated([])) - (await constructorsAllocated(["-funbox-strict-fields"]));
  expect(saved).toBe(2 * COUNT);
});
