{-# LANGUAGE ViewPatterns #-}
-- The same variable, call or view tested twice gives the same answer.
module M where

import Data.List (uncons)

patternGuards :: Maybe Int -> Int
patternGuards m
  | Just n <- m  = n
  | Nothing <- m = 0

guardThenPattern :: Bool -> Int
guardThenPattern b | b = 1
guardThenPattern False = 0

sameView :: [a] -> Int
sameView (uncons -> Nothing) = 0
sameView (uncons -> Just _)  = 1

sameCall :: Int -> [(Int, Int)] -> Int
sameCall key table
  | Just n <- lookup key table  = n
  | Nothing <- lookup key table = 0

otherCall :: Int -> Int -> [(Int, Int)] -> Int
otherCall key other table
  | Just n <- lookup key table    = n
  | Nothing <- lookup other table = 0

repeated :: Int -> Int
repeated n
  | even n    = 0
  | even n    = 1
  | otherwise = 2

never :: Int -> Int
never n
  | False     = 0
  | otherwise = n

wholeClause :: Int -> Int
wholeClause _ = 0
wholeClause n
  | n > 0     = 1
  | otherwise = 2

withoutArguments :: Int
withoutArguments
  | even (length "") = 1

low, high :: Int
(low, high)
  | even (length "") = (1, 2)
