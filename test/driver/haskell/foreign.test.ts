import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { buildAndRun, folderWith, lamina, node } from "../../support/lamina.ts";

const imports = String.raw`
import Control.Exception
import Data.Word
import Foreign.Ptr

foreign import javascript "Math.max" larger :: Double -> Double -> Double
foreign import javascript "$1.repeat($2)" times :: String -> Int -> String
foreign import javascript "$1 ** $2" power :: Integer -> Integer -> Integer
foreign import javascript "$1.toUpperCase()" upper :: Char -> Char
foreign import javascript "$1 === true ? '' : 'truthy'" opposite :: Bool -> Bool
foreign import javascript "$1 * 100.5" scaled :: Int -> Word8
foreign import javascript "Math.PI" halfTurn :: Float
foreign import javascript "new Map()" newMap :: IO (Ptr ())
foreign import javascript "$1.set($2, $3)" insert :: Ptr () -> String -> Int -> IO ()
foreign import javascript "$1.get($2)" get :: Ptr () -> String -> IO Int
foreign import javascript "JSON.parse" parse :: String -> IO Int
foreign import javascript "console.log" logLine :: String -> IO ()
foreign import javascript "wrapper" wrap :: (Int -> IO Int) -> IO (FunPtr (Int -> IO Int))
foreign import javascript "[1, 2, 3].map($1).join()" mapped :: FunPtr (Int -> IO Int) -> IO String
foreign import javascript "dynamic" call :: FunPtr (Double -> Double) -> Double -> Double
foreign import javascript "&Math.sign" sign :: FunPtr (Double -> Double)

attempt :: Show a => IO a -> IO ()
attempt action = try action >>= either (\e -> putStrLn ("IOError: " ++ show (e :: IOException))) print

main :: IO ()
main = do
  print (larger 1 2, times "a\128512" 2, power 2 70, upper 'x', opposite True, opposite False, scaled 3, halfTurn)
  table <- newMap
  insert table "k" maxBound
  attempt (get table "k")
  attempt (get table "absent")
  attempt (parse "")
  putStr "first " >> logLine "second" >> putStrLn "third"
  wrap (\n -> pure (n * n)) >>= mapped >>= putStrLn
  failing <- wrap (\n -> pure $! 1 ${"`div`"} (n - 2))
  try (mapped failing) >>= \outcome -> print (outcome :: Either ArithException String)
  print (call sign (-4))
  attempt (evaluate (call nullFunPtr 1))
`;

test.each(["-O0", "-O1"])("javascript imports convert values and exceptions at %s", async (level) => {
  const { stdout, stderr } = await buildAndRun("Main.hs", folderWith({ "Main.hs": imports }), {
    flags: [level, "--verify"],
  });
  expect(stderr).toBe("");
  expect(stdout.split("\n")).toEqual([
    String.raw`(2.0,"a\128512a\128512",1180591620717411303424,'X',False,True,45,3.1415927)`,
    "9223372036854775807",
    "IOError: <foreign>: conversion: invalid argument (expected a number, but got undefined)",
    "IOError: <foreign>: call: failed (SyntaxError: Unexpected end of JSON input)",
    "first second",
    "third",
    "1,4,9",
    "Left divide by zero",
    "-1.0",
    "IOError: <foreign>: call: invalid argument (null pointer)",
    "",
  ]);
});

test("exports are plain functions of the built module, with types beside it", async () => {
  const folder = folderWith({
    "Lib.hs": `module Lib where
import Inner
foreign import ccall "inner_half" halve :: Double -> Double
foreign export ccall "quarter" quarter :: Double -> Double
foreign export javascript greet :: String -> Bool -> IO ()
foreign export javascript "factorial" factorial :: Int -> Integer
quarter = halve . halve
greet name loudly = putStr ("hello " ++ name ++ if loudly then "!" else "")
factorial n | n < 0 = errorWithoutStackTrace "negative" | otherwise = product [1 .. toInteger n]`,
    "Inner.hs":
      'module Inner where\nforeign export ccall "inner_half" half :: Double -> Double\nhalf x = x / 2 :: Double',
    "use.mjs": `import { factorial, greet, inner_half, quarter } from "./lib.mjs";
const failure = (work) => { try { work(); } catch (error) { return error instanceof Error && error.message; } };
console.log(greet("you", true), quarter(10), inner_half(1), factorial(3), factorial(21));
console.log(failure(() => factorial(-1)));
console.log(failure(() => quarter("ten")));`,
  });
  expect(await lamina(["build", "--verify", "Lib.hs", "-o", "lib.mjs"], folder)).toMatchObject({ status: 0 });
  expect(node(["use.mjs"], folder).stdout.split("\n")).toEqual([
    "hello you!undefined 2.5 0.5 6n 51090942171709440000n",
    "negative",
    '<foreign>: conversion: invalid argument (expected a number, but got "ten")',
    "",
  ]);
  const types = readFileSync(join(folder, "lib.d.ts"), "utf8");
  expect(types).toContain("(arg1: string, arg2: boolean) => void");
  expect(types).toContain("(arg1: number | bigint) => bigint");
});
