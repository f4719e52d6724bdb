{-# LANGUAGE GADTs, NPlusKPatterns, PatternSynonyms, ViewPatterns #-}
-- Equalities in a context rule constructors out, and what a scrutinee shows reaches the matches inside.
module M where

import Data.Word

data Tag a where
  Number :: Tag Int
  Letter :: (a ~ Char) => Tag a

number :: Tag Int -> Int
number Number = 1

rebound x = case Just x of z -> case z of Just y -> y
listed = case [True] of [True] -> 'a'
drawn xs = [case x of Just y -> y | x@(Just _) <- xs]
negated = case -3 :: Int of -3 -> 'a'

twice :: Int -> Int
twice (n + 1) = n
twice (n + 1) = n
twice _ = 0

wrapped :: Word8 -> Int
wrapped 0 = 1
wrapped 256 = 2
wrapped _ = 3

pattern Inside x <- ((\(Just y) -> y) -> x)

ranges = [[5 .. 1], [-1 .. -5], [5 .. 1 :: Int]]

class Quiet a where _quiet :: a
instance Quiet Int

generic x = case x of
  1 -> case x of
    2 -> 'a'
    1 -> 'b'
  _ -> case x of
    1 -> 'c'
    _ -> 'd'

data Shape = Circle { radius :: Int } | Dot
built = Circle { radius = 1 } { radius = 2 }

lazily m
  | ~(Just _) <- m = 1
