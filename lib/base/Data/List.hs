module Data.List
  ( module Lamina.List.Arrange, module Lamina.List.Generic, module Lamina.List.Search, module Lamina.List.Sets
  , module Lamina.List.Sort, module Lamina.List.Zip
  , (++), head, last, tail, init, uncons, singleton, null, length, map, reverse
  , foldl, foldl', foldl1, foldl1', foldr, foldr1, concat, concatMap, and, or, any, all, sum, product, maximum, minimum
  , maximumBy, minimumBy, scanl, scanl', scanl1, scanr, scanr1, mapAccumL, mapAccumR
  , iterate, iterate', repeat, replicate, cycle, unfoldr, take, drop, splitAt, takeWhile, dropWhile, span, break
  , elem, notElem, lookup, find, filter, (!!), zip, zip3
  , zipWith, zipWith3, unzip, unzip3, lines, words, unlines, unwords
  ) where

import Data.Foldable
import Data.Traversable
import Lamina.List (emptyList)
import Lamina.List.Arrange
import Lamina.List.Generic
import Lamina.List.Search
import Lamina.List.Sets
import Lamina.List.Sort
import Lamina.List.Zip

uncons :: [a] -> Maybe (a, [a])
uncons [] = Nothing
uncons (x : xs) = Just (x, xs)

singleton :: a -> [a]
singleton x = [x]

foldl1' :: (a -> a -> a) -> [a] -> a
foldl1' _ [] = emptyList "foldl1'"
foldl1' step (x : xs) = foldl' step x xs

scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl' step !sofar list = sofar : case list of
  [] -> []
  x : xs -> scanl' step (step sofar x) xs

iterate' :: (a -> a) -> a -> [a]
iterate' next x = case next x of !following -> x : iterate' next following

unfoldr :: (seed -> Maybe (a, seed)) -> seed -> [a]
unfoldr grow start = go start
  where
    go seed = case grow seed of
      Nothing -> []
      Just (x, next) -> x : go next
{-# INLINE unfoldr #-}
