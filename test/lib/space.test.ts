/** Each list function is given a stream far larger than the heap, so it passes only if the cells are freed. */
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, lamina, node } from "../support/lamina.ts";

const CELLS = 1_500_000;

/** Each is an action in terms of `n`, and prints CELLS. */
const consumers = {
  lines: "print (length (unlines (lines (text (n - 1)))))",
  "lines, while the first waits": `case lines ("header\\n" ++ take (2 * n - 12) (cycle "a\\n")) of header : rows -> both (rows, header)`,
  words: "print (length (unwords (words (text n))))",
  span: "both (span (< n) (numbers n))",
  splitAt: "both (splitAt (n - 1) (numbers n))",
  "splitAt, while the front waits": "both (swap (splitAt 1 (numbers n)))",
  genericSplitAt: "both (genericSplitAt (toInteger n - 1) (numbers n))",
  partition: "both (partition (/= 2) (numbers n))",
  partitionEithers: "both (partitionEithers [if x == 2 then Right x else Left x | x <- numbers n])",
  isSuffixOf: "print (if [n - 1, n] `isSuffixOf` numbers n then n else 0)",
  mapAccumL:
    "case mapAccumL (\\s _ -> let !t = s + 1 in (t, t)) 0 (numbers n) of (s, ys) -> maximum ys `pseq` print (s :: Int)",
  "NonEmpty's foldl1": "print (foldl1 (+) (0 :| map signum (numbers n)))",
  "NonEmpty's group1": "print (sum (fmap length (group1 ('a' :| replicate (n - 2) 'a' ++ [succ 'a']))))",
};

const source = `
import Data.Either
import Data.List
import Data.List.NonEmpty (NonEmpty (..), group1)
import Data.Tuple
import System.Environment

numbers :: Int -> [Int]
numbers n = [1 .. n]
{-# NOINLINE numbers #-}

text :: Int -> String
text n = replicate n 'a'

both :: ([a], [b]) -> IO ()
both (first, second) = let count = length first in count \`pseq\` print (count + length second)

pseq :: a -> b -> b
pseq x y = x \`seq\` y
{-# NOINLINE pseq #-}

main = getArgs >>= \\[which, size] -> let n = read size in case read which :: Int of
${Object.values(consumers)
  .map((action, i) => `  ${i} -> ${action}`)
  .join("\n")}
`;

test("the list functions let go of what has been consumed", async () => {
  const folder = folderWith({ "Main.hs": source });
  expect(await lamina(["build", "Main.hs", "-o", "main.mjs"], folder)).toMatchObject({ status: 0 });
  for (const [i, name] of Object.keys(consumers).entries()) {
    const result = await node(["--max-old-space-size=64", join(folder, "main.mjs"), `${i}`, `${CELLS}`]);
    expect.soft(result, name).toMatchObject({ status: 0, stdout: `${CELLS}\n` });
  }
});
