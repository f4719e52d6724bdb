-- A first program to try the commands on:
--
--   lamina run examples/hello.hs
--   lamina dump examples/hello.hs --after group-equations --only describe
--   lamina explain examples/hello.hs --pass unbox-strict-fields
module Main where

import Data.List (sortOn)

data Shape
  = Circle {radius :: !Int}
  | Rectangle {width :: !Int, height :: !Int}
  deriving (Eq, Show)

class HasArea a where
  area :: a -> Double

instance HasArea Shape where
  area (Circle r) = pi * fromIntegral (r * r)
  area (Rectangle w h) = fromIntegral (w * h)

describe :: Shape -> String
describe (Circle 0) = "a point"
describe (Circle _) = "a circle"
describe (Rectangle w h)
  | w == h = "a square"
  | otherwise = "a rectangle"

primes :: [Int]
primes = sieve [2 ..]
  where
    sieve [] = []
    sieve (p : rest) = p : sieve [n | n <- rest, n `mod` p /= 0]

main :: IO ()
main = do
  putStrLn "Hello from Lamina!"
  let square = Rectangle {width = 3, height = 3}
      shapes = [square, square {height = 5}, Circle 2, Circle 0]
  mapM_ (\shape -> putStrLn (show shape ++ " is " ++ describe shape)) (sortOn area shapes)
  print (if null primes then [] else take 10 primes)
