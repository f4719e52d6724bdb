-- | Looking into maps.
module Lamina.Map.Query where

import Data.Maybe (fromMaybe)
import Lamina.Map.Tree
import Prelude hiding (foldl, foldr, lookup, null)

infixl 9 !, !?

null :: Map k a -> Bool
null Leaf = True
null _ = False

lookup :: Ord k => k -> Map k a -> Maybe a
lookup !_ Leaf = Nothing
lookup wanted (Node _ left key x right) = case compare wanted key of
  LT -> lookup wanted left
  EQ -> Just x
  GT -> lookup wanted right

member, notMember :: Ord k => k -> Map k a -> Bool
member !_ Leaf = False
member wanted (Node _ left key _ right) = case compare wanted key of
  LT -> member wanted left
  EQ -> True
  GT -> member wanted right
notMember key tree = not (member key tree)

findWithDefault :: Ord k => a -> k -> Map k a -> a
findWithDefault fallback key tree = fromMaybe fallback (lookup key tree)

(!) :: Ord k => Map k a -> k -> a
tree ! key = findWithDefault (error "Map.!: given key is not an element in the map") key tree

(!?) :: Ord k => Map k a -> k -> Maybe a
tree !? key = lookup key tree

lookupLT, lookupLE, lookupGT, lookupGE :: Ord k => k -> Map k a -> Maybe (k, a)
lookupLT limit = lastWhere (< limit) Nothing
lookupLE limit = lastWhere (<= limit) Nothing
lookupGT limit = firstWhere (> limit) Nothing
lookupGE limit = firstWhere (>= limit) Nothing

lastWhere, firstWhere :: (k -> Bool) -> Maybe (k, a) -> Map k a -> Maybe (k, a)
lastWhere _ best Leaf = best
lastWhere fits best (Node _ left key x right) =
  if fits key then lastWhere fits (Just (key, x)) right else lastWhere fits best left
firstWhere _ best Leaf = best
firstWhere fits best (Node _ left key x right) =
  if fits key then firstWhere fits (Just (key, x)) left else firstWhere fits best right

findMin, findMax :: Map k a -> (k, a)
findMin tree = fromMaybe (error "Map.findMin: empty map has no minimal element") (lookupMin tree)
findMax tree = fromMaybe (error "Map.findMax: empty map has no maximal element") (lookupMax tree)

lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex _ Leaf = Nothing
lookupIndex wanted (Node _ left key _ right) = case compare wanted key of
  LT -> lookupIndex wanted left
  EQ -> Just (size left)
  GT -> fmap (+ (size left + 1)) (lookupIndex wanted right)

findIndex :: Ord k => k -> Map k a -> Int
findIndex key tree = fromMaybe (error "Map.findIndex: element is not in the map") (lookupIndex key tree)

elemAt :: Int -> Map k a -> (k, a)
elemAt _ Leaf = error "Map.elemAt: index out of range"
elemAt at (Node _ left key x right) = case compare at (size left) of
  LT -> elemAt at left
  EQ -> (key, x)
  GT -> elemAt (at - size left - 1) right

isSubmapOf, isProperSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isSubmapOf = isSubmapOfBy (==)
isProperSubmapOf = isProperSubmapOfBy (==)

isSubmapOfBy, isProperSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isSubmapOfBy agrees part whole =
  size part <= size whole && foldrWithKey (\key x rest -> maybe False (agrees x) (lookup key whole) && rest) True part
isProperSubmapOfBy agrees part whole = size part < size whole && isSubmapOfBy agrees part whole

disjoint :: Ord k => Map k a -> Map k b -> Bool
disjoint first second
  | size first > size second = disjoint second first
  | otherwise = all (`notMember` second) (keys first)

-- | Whether the keys are in order, which 'fromDistinctAscList' and the like take on trust.
valid :: Ord k => Map k a -> Bool
valid tree = and (zipWith (<) (keys tree) (drop 1 (keys tree)))

-- Folds

foldrWithKey, foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey step end tree = go tree end
  where
    go Leaf rest = rest
    go (Node _ left key x right) rest = go left (step key x (go right rest))
foldrWithKey' step end tree = go tree end
  where
    go Leaf !sofar = sofar
    go (Node _ left key x right) sofar = case go right sofar of !later -> go left $! step key x later
{-# INLINE foldrWithKey #-}

foldlWithKey, foldlWithKey' :: (b -> k -> a -> b) -> b -> Map k a -> b
foldlWithKey step start tree = go start tree
  where
    go sofar Leaf = sofar
    go sofar (Node _ left key x right) = go (step (go sofar left) key x) right
foldlWithKey' step start tree = go start tree
  where
    go !sofar Leaf = sofar
    go sofar (Node _ left key x right) = case go sofar left of !earlier -> go (step earlier key x) right
{-# INLINE foldlWithKey' #-}

foldr, foldr' :: (a -> b -> b) -> b -> Map k a -> b
foldr step end tree = foldrWithKey (\_ x rest -> step x rest) end tree
foldr' step = foldrWithKey' (\_ x rest -> step x rest)

foldl, foldl' :: (b -> a -> b) -> b -> Map k a -> b
foldl step = foldlWithKey (\sofar _ x -> step sofar x)
foldl' step start tree = foldlWithKey' (\sofar _ x -> step sofar x) start tree

foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
foldMapWithKey _ Leaf = mempty
foldMapWithKey f (Node _ Leaf key x Leaf) = f key x
foldMapWithKey f (Node _ left key x right) = foldMapWithKey f left <> f key x <> foldMapWithKey f right

toList, toAscList, toDescList, assocs :: Map k a -> [(k, a)]
toList tree = foldrWithKey (\key x rest -> (key, x) : rest) [] tree
toAscList = toList
toDescList = foldlWithKey (\rest key x -> (key, x) : rest) []
assocs = toList

keys :: Map k a -> [k]
keys tree = foldrWithKey (\key _ rest -> key : rest) [] tree

elems :: Map k a -> [a]
elems tree = foldrWithKey (\_ x rest -> x : rest) [] tree
