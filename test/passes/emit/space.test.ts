/** Each program walks a list far larger than the heap that it is given, so it passes only if the cells are freed. */
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, lamina, node } from "../../support/lamina.ts";

const CELLS = 1_500_000;

async function runInSmallHeap(source, level) {
  const folder = folderWith({
    "Main.hs": `import Control.Exception\nimport Control.Monad.ST\nimport Data.IORef\nimport Data.STRef\nimport Data.List\n\ncells :: Int\ncells = ${CELLS}\n\n${source}\n`,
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
  "an element of a list that a loop walks": `
main = mapM_ (print . last) (map (enumFromTo 1) (take 1 [cells ..]))`,
  "a parameter named world": `
final :: Int -> [Int] -> Int
final bonus world = bonus + go 0 world
  where go n [] = n
        go n (c : world) = if c > n then go c world else go n world
main = print (final 0 (take cells (iterate (+ 1) 1)))`,
  "an action that is taken from a list and run once": `
count :: IORef Int -> Int -> IO ()
count _ 0 = return ()
count ref n = modifyIORef' ref (+ 1) >> count ref (n - 1)
jobs :: IORef Int -> [IO ()]
jobs ref = [count ref cells, readIORef ref >>= print]
{-# NOINLINE jobs #-}
main = newIORef 0 >>= sequence_ . jobs`,
  "a top-level action under catch": `
work :: IO ()
work = putStr "" >> mapM_ (\\i -> if i == cells then print i else return ()) [1 .. cells]
main = work \`catch\` \\e -> print (e :: SomeException)`,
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

const accumulators = {
  "a number, though the module can catch": `
total :: Int -> [Int] -> Int
total acc [] = acc
total acc (x : xs) = total (acc + gcd x 1) xs
main = print (total 0 (take cells (iterate (+ 1) 1)))`,
  "a pair whose fields the caller demands": `
main = print (case foldl' (\\(s, n) x -> (s + gcd x 1, n + gcd 1 x)) (0, 0) [1 .. cells] of (s, n) -> max s n)`,
  "a record, updated in one branch or another": `
data Acc = Acc { evens :: Int, odds :: Int }
go :: [Int] -> Acc -> Int
go [] a = evens a + odds a
go (x : xs) a | even x = go xs a { evens = evens a + gcd x 1 }
              | otherwise = go xs a { odds = odds a + gcd x 1 }
main = print (go (take cells (iterate (+ 1) 1)) (Acc 0 0))`,
  "a pair in a pair": `
count :: [Int] -> Int
count xs = case foldl' (\\((a, b), c) x -> ((a + gcd x 1, min b x), c * gcd x 1)) ((0, 0), 1) xs of
  ((a, b), c) -> (a + b) * c
main = print (count [1 .. cells])`,
  "a number, past a write in ST": `
go :: STRef s Int -> Int -> Int -> ST s Int
go ref i acc | i >= cells = return $! acc
             | otherwise = writeSTRef ref i >> go ref (i + 1) (acc + gcd i 1)
main = print (runST (newSTRef 0 >>= \\ref -> go ref 0 0))`,
};

test.each(Object.entries(accumulators))("at -O1 no thunks pile up in %s", async (_, source) => {
  expect(await runInSmallHeap(source, "-O1")).toMatchObject({ status: 0, stdout: `${CELLS}\n` });
});

test("at -O1 a top-level action that a helper runs once does not keep its steps", async () => {
  const source = `
work :: IO ()
work = putStr "" >> mapM_ (\\i -> if i == cells then print i else return ()) [1 .. cells]
dispatch :: [String] -> IO ()
dispatch ["help"] = putStrLn "usage"
dispatch _ = putStr "" >> work >> putStr ""
{-# NOINLINE dispatch #-}
main = dispatch []`;
  expect(await runInSmallHeap(source, "-O1")).toMatchObject({ status: 0, stdout: `${CELLS}\n` });
});

test("a list that is really needed twice does not fit, and says so", async () => {
  const result = await runInSmallHeap("main = let xs = [1 .. cells] in print (last xs, length xs)", "-O0");
  expect(result).toMatchObject({ status: 251, stderr: "main: heap overflow\n" });
});
