-- | What Data.IntMap.Lazy and Data.IntMap.Strict have in common: the functions of Data.Map, with their keys fixed.
module Lamina.Map.IntKeys where

import Data.IntSet (IntSet, Key)
import Data.Maybe (fromMaybe)
import qualified Lamina.Map.Shared as Map
import Prelude hiding (filter, foldl, foldr, lookup, null)

infixl 9 !, !?, \\

type IntMap = Map.Map Key

empty :: IntMap a
empty = Map.empty

size :: IntMap a -> Int
size = Map.size

lookupMin, lookupMax :: IntMap a -> Maybe (Key, a)
lookupMin = Map.lookupMin
lookupMax = Map.lookupMax

deleteMin, deleteMax :: IntMap a -> IntMap a
deleteMin = Map.deleteMin
deleteMax = Map.deleteMax

null :: IntMap a -> Bool
null = Map.null

lookup :: Key -> IntMap a -> Maybe a
lookup = Map.lookup

member, notMember :: Key -> IntMap a -> Bool
member = Map.member
notMember = Map.notMember

findWithDefault :: a -> Key -> IntMap a -> a
findWithDefault = Map.findWithDefault

(!) :: IntMap a -> Key -> a
tree ! key = findWithDefault (error ("IntMap.!: key " ++ show key ++ " is not an element of the map")) key tree

(!?) :: IntMap a -> Key -> Maybe a
(!?) = (Map.!?)

lookupLT, lookupLE, lookupGT, lookupGE :: Key -> IntMap a -> Maybe (Key, a)
lookupLT = Map.lookupLT
lookupLE = Map.lookupLE
lookupGT = Map.lookupGT
lookupGE = Map.lookupGE

findMin, findMax :: IntMap a -> (Key, a)
findMin = fromMaybe (error "findMin: empty map has no minimal element") . lookupMin
findMax = fromMaybe (error "findMax: empty map has no maximal element") . lookupMax

isSubmapOf, isProperSubmapOf :: Eq a => IntMap a -> IntMap a -> Bool
isSubmapOf = Map.isSubmapOf
isProperSubmapOf = Map.isProperSubmapOf

isSubmapOfBy, isProperSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
isSubmapOfBy = Map.isSubmapOfBy
isProperSubmapOfBy = Map.isProperSubmapOfBy

disjoint :: IntMap a -> IntMap b -> Bool
disjoint = Map.disjoint

foldrWithKey, foldrWithKey' :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey = Map.foldrWithKey
foldrWithKey' = Map.foldrWithKey'

foldlWithKey, foldlWithKey' :: (b -> Key -> a -> b) -> b -> IntMap a -> b
foldlWithKey = Map.foldlWithKey
foldlWithKey' = Map.foldlWithKey'

foldr, foldr' :: (a -> b -> b) -> b -> IntMap a -> b
foldr = Map.foldr
foldr' = Map.foldr'

foldl, foldl' :: (b -> a -> b) -> b -> IntMap a -> b
foldl = Map.foldl
foldl' = Map.foldl'

foldMapWithKey :: Monoid m => (Key -> a -> m) -> IntMap a -> m
foldMapWithKey = Map.foldMapWithKey

toList, toAscList, toDescList, assocs :: IntMap a -> [(Key, a)]
toList = Map.toList
toAscList = Map.toAscList
toDescList = Map.toDescList
assocs = Map.assocs

keys :: IntMap a -> [Key]
keys = Map.keys

elems :: IntMap a -> [a]
elems = Map.elems

delete :: Key -> IntMap a -> IntMap a
delete = Map.delete

split :: Key -> IntMap a -> (IntMap a, IntMap a)
split = Map.split

splitLookup :: Key -> IntMap a -> (IntMap a, Maybe a, IntMap a)
splitLookup = Map.splitLookup

filter :: (a -> Bool) -> IntMap a -> IntMap a
filter = Map.filter

filterWithKey :: (Key -> a -> Bool) -> IntMap a -> IntMap a
filterWithKey = Map.filterWithKey

partition :: (a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partition = Map.partition

partitionWithKey :: (Key -> a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partitionWithKey = Map.partitionWithKey

minViewWithKey, maxViewWithKey :: IntMap a -> Maybe ((Key, a), IntMap a)
minViewWithKey = Map.minViewWithKey
maxViewWithKey = Map.maxViewWithKey

minView, maxView :: IntMap a -> Maybe (a, IntMap a)
minView = Map.minView
maxView = Map.maxView

deleteFindMin, deleteFindMax :: IntMap a -> ((Key, a), IntMap a)
deleteFindMin = Map.deleteFindMin
deleteFindMax = Map.deleteFindMax

splitRoot :: IntMap a -> [IntMap a]
splitRoot = Map.splitRoot

union :: IntMap a -> IntMap a -> IntMap a
union = Map.union

unions :: Foldable t => t (IntMap a) -> IntMap a
unions = Map.unions

intersection, difference, (\\) :: IntMap a -> IntMap b -> IntMap a
intersection = Map.intersection
difference = Map.difference
(\\) = (Map.\\)

restrictKeys, withoutKeys :: IntMap a -> IntSet -> IntMap a
restrictKeys = Map.restrictKeys
withoutKeys = Map.withoutKeys

compose :: IntMap c -> IntMap Key -> IntMap c
compose = Map.compose

mapKeysMonotonic :: (Key -> Key) -> IntMap a -> IntMap a
mapKeysMonotonic = Map.mapKeysMonotonic

keysSet :: IntMap a -> IntSet
keysSet = Map.keysSet
