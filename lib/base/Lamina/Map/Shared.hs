-- | What Data.Map.Lazy and Data.Map.Strict have in common.
module Lamina.Map.Shared
  ( Map, empty, size, null, lookup, member, notMember, findWithDefault, (!), (!?)
  , lookupLT, lookupLE, lookupGT, lookupGE, lookupMin, lookupMax, findMin, findMax, lookupIndex, findIndex, elemAt
  , isSubmapOf, isSubmapOfBy, isProperSubmapOf, isProperSubmapOfBy, disjoint, valid
  , foldr, foldr', foldl, foldl', foldrWithKey, foldrWithKey', foldlWithKey, foldlWithKey', foldMapWithKey
  , toList, toAscList, toDescList, assocs, keys, elems, keysSet, mapKeysMonotonic
  , delete, deleteAt, deleteMin, deleteMax, deleteFindMin
  , deleteFindMax, minView, maxView, minViewWithKey, maxViewWithKey
  , split, splitLookup, splitRoot, filter, filterWithKey, partition, partitionWithKey
  , take, drop, splitAt, takeWhileAntitone, dropWhileAntitone, spanAntitone
  , union, unions, intersection, difference, (\\), restrictKeys, withoutKeys, compose
  ) where

import Lamina.Map.Combine
import Lamina.Map.Instances ()
import Lamina.Map.Query
import Lamina.Map.Split
import Lamina.Map.Tree
import Lamina.Map.Update
import Prelude ()
