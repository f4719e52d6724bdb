-- Each of these takes exponential time unless it refers to itself, and not to another use of its dictionaries.
{-# LANGUAGE NoMonomorphismRestriction, GADTs #-}
{-# LANGUAGE NoMonoLocalBinds #-}
import Data.Array

fibs = 0 : 1 : zipWith (+) fibs (tail fibs)

ups = 1 : zipWith (+) ups downs
downs = 1 : zipWith (-) ups (map (* 3) downs)

table = map paths [0 ..]
paths n = if n < 2 then 1 else table !! (n - 1) + table !! (n - 2)

(lefts, rights) = (1 : zipWith (+) lefts rights, 2 : zipWith max lefts rights)

memo = let known = listArray (0, 90) (map step [0 .. 90 :: Int]) in (known !)
step n = if n < 2 then 1 else memo (n - 1) + memo (n - 2)

data Shown a where Shown :: Num a => a -> Shown a
nested = 1 : case Shown (head nested) of Shown x -> map (+ x) (zipWith (+) nested nested)

signed :: Int -> Double
signed n = if n == 0 then 0.5 else mixed !! 3
mixed = 1 : const (zipWith (+) mixed mixed) (signed 0)

local :: Int -> (Integer, Double, Integer)
local n = (powers !! n, powers !! n, evens !! n)
  where
    powers = 1 : zipWith (+) powers powers
    evens = 0 : zipWith (+) evens odds
    odds = 1 : zipWith (+) evens odds

main :: IO ()
main = do
  print (fibs !! 80 :: Integer, fibs !! 80 :: Double)
  print (ups !! 70 :: Integer, downs !! 70 :: Integer, paths 80 :: Integer, table !! 70 :: Int)
  print (lefts !! 70 :: Integer, rights !! 70 :: Integer, memo 90 :: Integer)
  print (nested !! 70 :: Integer, mixed !! 70 :: Integer, signed 1, local 70)
