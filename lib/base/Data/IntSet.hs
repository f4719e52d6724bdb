-- | The functions of Data.Set, with their elements fixed.
module Data.IntSet where

import qualified Data.Set as Set
import Prelude hiding (filter, foldl, foldr, map, null)

infixl 9 \\

type Key = Int
type IntSet = Set.Set Key

empty :: IntSet
empty = Set.empty

singleton :: Key -> IntSet
singleton = Set.singleton

fromList :: [Key] -> IntSet
fromList = Set.fromList

fromAscList :: [Key] -> IntSet
fromAscList = Set.fromAscList

fromDistinctAscList :: [Key] -> IntSet
fromDistinctAscList = Set.fromDistinctAscList

insert, delete :: Key -> IntSet -> IntSet
insert = Set.insert
delete = Set.delete

alterF :: Functor f => (Bool -> f Bool) -> Key -> IntSet -> f IntSet
alterF = Set.alterF

member, notMember :: Key -> IntSet -> Bool
member = Set.member
notMember = Set.notMember

lookupLT, lookupGT, lookupLE, lookupGE :: Key -> IntSet -> Maybe Key
lookupLT = Set.lookupLT
lookupGT = Set.lookupGT
lookupLE = Set.lookupLE
lookupGE = Set.lookupGE

null :: IntSet -> Bool
null = Set.null

size :: IntSet -> Int
size = Set.size

isSubsetOf, isProperSubsetOf, disjoint :: IntSet -> IntSet -> Bool
isSubsetOf = Set.isSubsetOf
isProperSubsetOf = Set.isProperSubsetOf
disjoint = Set.disjoint

union, difference, (\\), intersection :: IntSet -> IntSet -> IntSet
union = Set.union
difference = Set.difference
(\\) = (Set.\\)
intersection = Set.intersection

unions :: Foldable t => t IntSet -> IntSet
unions = Set.unions

filter :: (Key -> Bool) -> IntSet -> IntSet
filter = Set.filter

partition :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
partition = Set.partition

split :: Key -> IntSet -> (IntSet, IntSet)
split = Set.split

splitMember :: Key -> IntSet -> (IntSet, Bool, IntSet)
splitMember = Set.splitMember

splitRoot :: IntSet -> [IntSet]
splitRoot = Set.splitRoot

map :: (Key -> Key) -> IntSet -> IntSet
map = Set.map

mapMonotonic :: (Key -> Key) -> IntSet -> IntSet
mapMonotonic = Set.mapMonotonic

foldr, foldr', fold :: (Key -> b -> b) -> b -> IntSet -> b
foldr = Set.foldr
foldr' = Set.foldr'
fold = Set.fold

foldl, foldl' :: (b -> Key -> b) -> b -> IntSet -> b
foldl = Set.foldl
foldl' = Set.foldl'

findMin, findMax :: IntSet -> Key
findMin = Set.findMin
findMax = Set.findMax

deleteMin, deleteMax :: IntSet -> IntSet
deleteMin = Set.deleteMin
deleteMax = Set.deleteMax

deleteFindMin, deleteFindMax :: IntSet -> (Key, IntSet)
deleteFindMin = Set.deleteFindMin
deleteFindMax = Set.deleteFindMax

minView, maxView :: IntSet -> Maybe (Key, IntSet)
minView = Set.minView
maxView = Set.maxView

elems, toList, toAscList, toDescList :: IntSet -> [Key]
elems = Set.elems
toList = Set.toList
toAscList = Set.toAscList
toDescList = Set.toDescList
