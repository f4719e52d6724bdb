-- | Maps whose values are evaluated as they are stored.
module Data.Map.Strict
  ( module Lamina.Map.Shared, singleton, fromSet, fromList, fromListWith, fromListWithKey
  , fromAscList, fromAscListWith, fromAscListWithKey
  , fromDistinctAscList, fromDescList, fromDescListWith, fromDescListWithKey, fromDistinctDescList
  , insert, insertWith, insertWithKey, insertLookupWithKey
  , adjust, adjustWithKey, update, updateWithKey, updateLookupWithKey
  , alter, alterF, updateAt, updateMin, updateMax, updateMinWithKey, updateMaxWithKey
  , unionWith, unionWithKey, unionsWith, intersectionWith
  , intersectionWithKey, differenceWith, differenceWithKey, mergeWithKey
  , map, mapWithKey, traverseWithKey, traverseMaybeWithKey, mapAccum, mapAccumWithKey, mapAccumRWithKey
  , mapKeys, mapKeysWith, mapMaybe, mapMaybeWithKey, mapEither, mapEitherWithKey
  ) where

import qualified Data.Foldable as Foldable
import Data.Traversable (mapAccumL, mapAccumR)
import Lamina.Map.Combine (combine, intersectionBy, unionBy)
import Lamina.Map.Shared
import Lamina.Map.Tree (Set (..))
import qualified Lamina.Map.Tree as Tree
import Lamina.Map.Update
import Prelude hiding (drop, filter, foldl, foldr, lookup, map, null, splitAt, take)

evaluated :: Maybe a -> Maybe a
evaluated outcome = outcome >>= (Just $!)
{-# INLINE evaluated #-}

allEvaluated :: Map k a -> Map k a
allEvaluated tree = foldl' (\() !_ -> ()) () tree `seq` tree

singleton :: k -> a -> Map k a
singleton key !x = Tree.singleton key x

fromSet :: (k -> a) -> Set k -> Map k a
fromSet valueOf (Set tree) = mapWithKey (\key _ -> valueOf key) tree

fromList :: Ord k => [(k, a)] -> Map k a
fromList entries = Tree.whileRising (<) entries (Foldable.foldl' (\tree (key, x) -> insert key x tree) . allEvaluated)

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f entries = Foldable.foldl' (\tree (key, x) -> insertWith f key x tree) empty entries

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey f entries = Foldable.foldl' (\tree (key, x) -> insertWithKey f key x tree) empty entries

fromAscList, fromDescList :: Eq k => [(k, a)] -> Map k a
fromAscList = fromAscListWith const
fromDescList = fromDescListWith const

fromAscListWith, fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith f = fromAscListWithKey (const f)
fromDescListWith f = fromDescListWithKey (const f)

fromAscListWithKey, fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey f = fromDistinctAscList . mergeNeighbours f
fromDescListWithKey f = fromDistinctDescList . mergeNeighbours f

fromDistinctAscList, fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctAscList entries = allEvaluated (Tree.fromDistinctAscList entries)
fromDistinctDescList entries = fromDistinctAscList (reverse entries)

insert :: Ord k => k -> a -> Map k a -> Map k a
insert key !x tree = put key x tree

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith f key new tree = putWith (\old -> Just $! f new old) key (Just $! new) tree

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey f key = insertWith (f key) key

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey f key new tree = (lookup key tree, insertWithKey f key new tree)

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f = update (\x -> Just (f x))

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey f key = adjust (f key) key

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f = alter (>>= f)

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey f key = update (f key) key

-- | Gives the new value, or the old one if it is deleted.
updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f key tree = (maybe (lookup key tree) Just (lookup key updated), updated)
  where updated = updateWithKey f key tree

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f key tree = edit (\old -> evaluated (f old)) key tree

alterF :: (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f key tree = fmap (\outcome -> alter (const outcome) key tree) (f (lookup key tree))

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt f = editAt (\key x -> evaluated (f key x))

updateMin, updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMin f = updateMinWithKey (const f)
updateMax f = updateMaxWithKey (const f)

updateMinWithKey, updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey f tree = if null tree then tree else updateAt f 0 tree
updateMaxWithKey f tree = if null tree then tree else updateAt f (size tree - 1) tree

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith f = unionWithKey (\_ x y -> f x y)

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey f = unionBy (\key x y -> Just $! f key x y)

unionsWith :: (Foldable t, Ord k) => (a -> a -> a) -> t (Map k a) -> Map k a
unionsWith f = Foldable.foldl' (unionWith f) empty

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f = intersectionWithKey (\_ x y -> f x y)

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f = intersectionBy (\key x y -> Just $! f key x y)

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith f = differenceWithKey (const f)

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f = mergeWithKey f id (const empty)

mergeWithKey ::
  Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a -> Map k b -> Map k c
mergeWithKey f = combine (\key x y -> evaluated (f key x y))

map :: (a -> b) -> Map k a -> Map k b
map f = mapWithKey (\_ x -> f x)

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey f tree = allEvaluated (mapValues f tree)

traverseWithKey :: Applicative f => (k -> a -> f b) -> Map k a -> f (Map k b)
traverseWithKey visit tree = fmap allEvaluated (traverseValues visit tree)

traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey visit tree = fmap (mapMaybe id) (traverseValues visit tree)

mapAccum :: (s -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccum step start tree = fmap allEvaluated (mapAccumL step start tree)

mapAccumWithKey, mapAccumRWithKey :: (s -> k -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccumWithKey step start tree = mapAccum (\state (key, x) -> step state key x) start (mapValues (,) tree)
mapAccumRWithKey step start tree =
  fmap allEvaluated (mapAccumR (\state (key, x) -> step state key x) start (mapValues (,) tree))

mapKeys :: Ord j => (k -> j) -> Map k a -> Map j a
mapKeys rename = foldlWithKey' (\tree key x -> put (rename key) x tree) empty

mapKeysWith :: Ord j => (a -> a -> a) -> (k -> j) -> Map k a -> Map j a
mapKeysWith f rename = foldlWithKey' (\tree key x -> insertWith f (rename key) x tree) empty

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f = mapMaybeWithKey (\_ x -> f x)

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey f = editAll (\key x -> evaluated (f key x))

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither f = mapEitherWithKey (\_ x -> f x)

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey f tree = separate (mapValues (\key x -> either (Left $!) (Right $!) (f key x)) tree)
