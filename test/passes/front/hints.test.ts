import { expect, test } from "vitest";
import { folderWith, lamina } from "../../support/lamina.ts";

test.each([
  ['main = putStrLn "n" ++ show 1', "does its argument need parentheses?"],
  ["main = putStrLn getLine", "Name the result with `<-`"],
  ["f :: Int -> Int\nf x = x / 2", "divided with `div`"],
  ["f :: [Double] -> Double\nf xs = length xs", "use `fromIntegral`"],
  ["f :: Int -> Int -> Int\nf x = x + 1", "the signature of `f`. It has more arguments than are named here"],
  ["f :: integer -> integer\nf x = x + 1", "Did you mean Integer?"],
  ["f :: Int -> Bool\nf n = n mod 2 == 0", "needs backquotes"],
  ["f :: Int -> Int\nf x = max(x, 1)", "a tuple counts as one"],
  ["f :: [Int] -> Int\nf [x:xs] = x", "Square brackets add another list"],
  ["f :: a -> a\nf x = y where { y :: a; y = x }", "A signature's variables are its own"],
  ['f :: Int -> String\nf = (++ "a")', "the argument of this function has type `Int`"],
  ['xs = [x | x <- "a", x]', "Expected `Bool`, but `x` has type `Char`"],
  ["data C = C\nmain = print C", "Add `deriving Show` to the declaration of `C`"],
  ["data U = U (Int -> Int) deriving Show\nmain = print (U id)", "the derived instance `Show U`"],
  ["main = print (abs -1)", "as in `f (-1)`"],
  ["main = do\n  print 1\n   print 2", "Line 3 continues the call"],
  ["data S = C Int\nf :: S -> Int\nf C n = n", "need parentheses around them"],
  ["data S = C Int\nf :: C\nf = f", "whose values have the type `S`"],
  ["f :: Num -> Int\nf _ = 1", "`Num` is a class"],
  ["f x = x != 2", "is `/=`"],
  ["Double2 x = x", "starts with a small letter"],
  ["f x:xs = 1", "needs its parentheses"],
  ["f x =\n  | x = 1", "Guards come before the `=`"],
  ["f : Int -> Int", "two colons"],
])("%j gets one error, which says %j", async (source, words) => {
  const { stdout } = await lamina(["check", "M.hs", "--json"], folderWith({ "M.hs": source }));
  expect(JSON.parse(stdout)).toMatchObject([{ message: expect.stringContaining(words) }]);
});
