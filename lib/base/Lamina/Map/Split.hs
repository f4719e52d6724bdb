-- | Taking maps apart. No values are computed, so the lazy and the strict interface share all of this.
module Lamina.Map.Split where

import Data.Maybe (fromMaybe)
import Lamina.Map.Tree
import Prelude hiding (drop, filter, splitAt, take)

delete :: Ord k => k -> Map k a -> Map k a
delete !_ Leaf = Leaf
delete unwanted (Node _ left key x right) = case compare unwanted key of
  LT -> rebalance (delete unwanted left) key x right
  EQ -> append left right
  GT -> rebalance left key x (delete unwanted right)

-- | What lies below a key, at it, and above it.
data Split k a = Split !(Map k a) !(Maybe a) !(Map k a)

splitAround :: Ord k => k -> Map k a -> Split k a
splitAround _ Leaf = Split Leaf Nothing Leaf
splitAround pivot (Node _ left key x right) = case compare pivot key of
  LT -> case splitAround pivot left of Split below found above -> Split below found (link above key x right)
  EQ -> Split left (Just x) right
  GT -> case splitAround pivot right of Split below found above -> Split (link left key x below) found above

split :: Ord k => k -> Map k a -> (Map k a, Map k a)
split pivot tree = case splitAround pivot tree of Split below _ above -> (below, above)

splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitLookup pivot tree = case splitAround pivot tree of Split below found above -> (below, found, above)

filter :: (a -> Bool) -> Map k a -> Map k a
filter keep = filterWithKey (\_ x -> keep x)

filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey _ Leaf = Leaf
filterWithKey keep (Node _ left key x right)
  | keep key x = link (filterWithKey keep left) key x (filterWithKey keep right)
  | otherwise = append (filterWithKey keep left) (filterWithKey keep right)

partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partition test = partitionWithKey (\_ x -> test x)

partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey _ Leaf = (Leaf, Leaf)
partitionWithKey test (Node _ left key x right) = case (partitionWithKey test left, partitionWithKey test right) of
  ((!leftIn, !leftOut), (!rightIn, !rightOut))
    | test key x -> (link leftIn key x rightIn, append leftOut rightOut)
    | otherwise -> (append leftIn rightIn, link leftOut key x rightOut)

takeWhileAntitone, dropWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
takeWhileAntitone test tree = take (countWhile test tree) tree
dropWhileAntitone test tree = drop (countWhile test tree) tree

spanAntitone :: (k -> Bool) -> Map k a -> (Map k a, Map k a)
spanAntitone test tree = splitAt (countWhile test tree) tree

countWhile :: (k -> Bool) -> Map k a -> Int
countWhile _ Leaf = 0
countWhile test (Node _ left key _ right) =
  if test key then size left + 1 + countWhile test right else countWhile test left

take, drop, deleteAt :: Int -> Map k a -> Map k a
take _ Leaf = Leaf
take count (Node _ left key x right)
  | count <= size left = take count left
  | otherwise = link left key x (take (count - size left - 1) right)
drop _ Leaf = Leaf
drop count (Node _ left key x right)
  | count <= size left = link (drop count left) key x right
  | otherwise = drop (count - size left - 1) right
deleteAt at tree
  | at < 0 || at >= size tree = error "Map.deleteAt: index out of range"
  | otherwise = append (take at tree) (drop (at + 1) tree)

splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt count tree = (take count tree, drop count tree)

minViewWithKey, maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
minViewWithKey tree = fmap (\entry -> (entry, deleteMin tree)) (lookupMin tree)
maxViewWithKey tree = fmap (\entry -> (entry, deleteMax tree)) (lookupMax tree)

minView, maxView :: Map k a -> Maybe (a, Map k a)
minView tree = fmap (\(_, x) -> (x, deleteMin tree)) (lookupMin tree)
maxView tree = fmap (\(_, x) -> (x, deleteMax tree)) (lookupMax tree)

deleteFindMin, deleteFindMax :: Map k a -> ((k, a), Map k a)
deleteFindMin tree = (fromMaybe (noneToDelete "Map.deleteFindMin" "minimal" "map") (lookupMin tree), deleteMin tree)
deleteFindMax tree = (fromMaybe (noneToDelete "Map.deleteFindMax" "maximal" "map") (lookupMax tree), deleteMax tree)

noneToDelete :: String -> String -> String -> a
noneToDelete function end what = error (function ++ ": can not return the " ++ end ++ " element of an empty " ++ what)

splitRoot :: Map k a -> [Map k a]
splitRoot Leaf = []
splitRoot (Node _ left key x right) = [left, singleton key x, right]
