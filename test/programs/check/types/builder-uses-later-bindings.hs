{-# LANGUAGE PatternSynonyms, ViewPatterns #-}
-- A builder may use a function that matches on its synonym.
module Case where

pattern Half :: Int -> Int
pattern Half n <- ((`div` 2) -> n) where
  Half n = double n

double :: Int -> Int
double n = 4 * halve n

halve n = case n of { Half h -> h; _ -> 0 }
