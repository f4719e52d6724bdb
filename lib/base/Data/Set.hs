-- | Ordered sets, as maps to nothing.
module Data.Set
  ( Set, empty, singleton, fromList, fromAscList, fromDescList, fromDistinctAscList, fromDistinctDescList, powerSet
  , insert, delete, alterF, member, notMember, lookupLT, lookupGT, lookupLE, lookupGE, null, size, valid
  , isSubsetOf, isProperSubsetOf, disjoint, union, unions
  , difference, (\\), intersection, cartesianProduct, disjointUnion
  , filter, partition, split, splitMember, splitRoot, takeWhileAntitone, dropWhileAntitone, spanAntitone
  , lookupIndex, findIndex, elemAt, deleteAt, take, drop, splitAt, map, mapMonotonic, foldr, foldl, foldr', foldl', fold
  , lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax, minView, maxView
  , elems, toList, toAscList, toDescList
  ) where

import qualified Data.Foldable as Foldable
import qualified Data.Map.Lazy as Map
import Data.Maybe (fromMaybe, isJust)
import Lamina.List.Arrange (group)
import Lamina.Map.Split (noneToDelete)
import Lamina.Map.Tree (Map, Set (..))
import Lamina.Monoid
import Lamina.Read (readApplied)
import Lamina.Show (showApplied)
import Prelude hiding (drop, filter, foldl, foldr, map, null, splitAt, take)

infixl 9 \\

instance Eq a => Eq (Set a) where
  x == y = size x == size y && toList x == toList y

instance Ord a => Ord (Set a) where
  compare x y = compare (toList x) (toList y)

instance Show a => Show (Set a) where
  showsPrec precedence set = showApplied precedence "fromList" (toList set)

instance (Ord a, Read a) => Read (Set a) where
  readsPrec precedence = readApplied precedence "fromList" fromList

instance Ord a => Semigroup (Set a) where
  (<>) = union
  stimes = stimesIdempotentMonoid

instance Ord a => Monoid (Set a) where
  mempty = empty
  mconcat = unions

instance Foldable Set where
  foldMap f (Set tree) = Map.foldMapWithKey (\x _ -> f x) tree
  foldr = foldr
  foldl = foldl
  foldl' = foldl'
  length = size
  null = null
  minimum = findMin
  maximum = findMax

both :: (Map a (), Map a ()) -> (Set a, Set a)
both (x, y) = (Set x, Set y)

asEntries :: [a] -> [(a, ())]
asEntries xs = [(x, ()) | x <- xs]

empty :: Set a
empty = Set Map.empty

singleton :: a -> Set a
singleton x = Set (Map.singleton x ())

fromList :: Ord a => [a] -> Set a
fromList xs = Set (Map.fromList (asEntries xs))

fromAscList, fromDescList :: Eq a => [a] -> Set a
fromAscList = fromDistinctAscList . fmap head . group
fromDescList = fromDistinctDescList . fmap head . group

fromDistinctAscList, fromDistinctDescList :: [a] -> Set a
fromDistinctAscList = Set . Map.fromDistinctAscList . asEntries
fromDistinctDescList = Set . Map.fromDistinctDescList . asEntries

powerSet :: Set a -> Set (Set a)
powerSet set = fromDistinctAscList (fmap fromDistinctAscList ([] : foldr extend [] set))
  where extend x later = fmap (x :) ([] : later) ++ later

insert, delete :: Ord a => a -> Set a -> Set a
insert x (Set tree) = Set (Map.insert x () tree)
delete x (Set tree) = Set (Map.delete x tree)

alterF :: (Ord a, Functor f) => (Bool -> f Bool) -> a -> Set a -> f (Set a)
alterF decide x set = fmap settle (decide present)
  where
    present = member x set
    settle wanted = if wanted == present then set else (if wanted then insert else delete) x set

valid :: Ord a => Set a -> Bool
valid (Set tree) = Map.valid tree

member, notMember :: Ord a => a -> Set a -> Bool
member x (Set tree) = Map.member x tree
notMember x set = not (member x set)

lookupLT, lookupGT, lookupLE, lookupGE :: Ord a => a -> Set a -> Maybe a
lookupLT x (Set tree) = fst <$> Map.lookupLT x tree
lookupGT x (Set tree) = fst <$> Map.lookupGT x tree
lookupLE x (Set tree) = fst <$> Map.lookupLE x tree
lookupGE x (Set tree) = fst <$> Map.lookupGE x tree

null :: Set a -> Bool
null (Set tree) = Map.null tree

size :: Set a -> Int
size (Set tree) = Map.size tree

isSubsetOf, isProperSubsetOf, disjoint :: Ord a => Set a -> Set a -> Bool
isSubsetOf (Set x) (Set y) = Map.isSubmapOf x y
isProperSubsetOf (Set x) (Set y) = Map.isProperSubmapOf x y
disjoint (Set x) (Set y) = Map.disjoint x y

union, difference, (\\), intersection :: Ord a => Set a -> Set a -> Set a
union (Set x) (Set y) = Set (Map.union x y)
difference (Set x) (Set y) = Set (Map.difference x y)
(\\) = difference
intersection (Set x) (Set y) = Set (Map.intersection x y)

unions :: (Foldable t, Ord a) => t (Set a) -> Set a
unions = Foldable.foldl' union empty

cartesianProduct :: Set a -> Set b -> Set (a, b)
cartesianProduct xs ys = fromDistinctAscList [(x, y) | x <- toList xs, y <- toList ys]

disjointUnion :: Set a -> Set b -> Set (Either a b)
disjointUnion xs ys = fromDistinctAscList (fmap Left (toList xs) ++ fmap Right (toList ys))

filter, takeWhileAntitone, dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
filter keep (Set tree) = Set (Map.filterWithKey (\x _ -> keep x) tree)
takeWhileAntitone test (Set tree) = Set (Map.takeWhileAntitone test tree)
dropWhileAntitone test (Set tree) = Set (Map.dropWhileAntitone test tree)

partition, spanAntitone :: (a -> Bool) -> Set a -> (Set a, Set a)
partition test (Set tree) = both (Map.partitionWithKey (\x _ -> test x) tree)
spanAntitone test (Set tree) = both (Map.spanAntitone test tree)

split :: Ord a => a -> Set a -> (Set a, Set a)
split pivot (Set tree) = both (Map.split pivot tree)

splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitMember pivot (Set tree) =
  case Map.splitLookup pivot tree of (below, found, above) -> (Set below, isJust found, Set above)

splitRoot :: Set a -> [Set a]
splitRoot (Set tree) = fmap Set (Map.splitRoot tree)

lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex x (Set tree) = Map.lookupIndex x tree

findIndex :: Ord a => a -> Set a -> Int
findIndex x set = fromMaybe (error "Set.findIndex: element is not in the set") (lookupIndex x set)

elemAt :: Int -> Set a -> a
elemAt at (Set tree) =
  if at < 0 || at >= Map.size tree then error "Set.elemAt: index out of range" else fst (Map.elemAt at tree)

deleteAt, take, drop :: Int -> Set a -> Set a
deleteAt at (Set tree) =
  if at < 0 || at >= Map.size tree then error "Set.deleteAt: index out of range" else Set (Map.deleteAt at tree)
take count (Set tree) = Set (Map.take count tree)
drop count (Set tree) = Set (Map.drop count tree)

splitAt :: Int -> Set a -> (Set a, Set a)
splitAt count (Set tree) = both (Map.splitAt count tree)

map :: Ord b => (a -> b) -> Set a -> Set b
map f (Set tree) = Set (Map.mapKeys f tree)

mapMonotonic :: (a -> b) -> Set a -> Set b
mapMonotonic f (Set tree) = Set (Map.mapKeysMonotonic f tree)

foldr, foldr', fold :: (a -> b -> b) -> b -> Set a -> b
foldr step end (Set tree) = Map.foldrWithKey (\x _ rest -> step x rest) end tree
foldr' step end (Set tree) = Map.foldrWithKey' (\x _ rest -> step x rest) end tree
fold = foldr

foldl, foldl' :: (b -> a -> b) -> b -> Set a -> b
foldl step start (Set tree) = Map.foldlWithKey (\sofar x _ -> step sofar x) start tree
foldl' step start (Set tree) = Map.foldlWithKey' (\sofar x _ -> step sofar x) start tree

lookupMin, lookupMax :: Set a -> Maybe a
lookupMin (Set tree) = fst <$> Map.lookupMin tree
lookupMax (Set tree) = fst <$> Map.lookupMax tree

findMin, findMax :: Set a -> a
findMin set = fromMaybe (error "Set.findMin: empty set has no minimal element") (lookupMin set)
findMax set = fromMaybe (error "Set.findMax: empty set has no maximal element") (lookupMax set)

deleteMin, deleteMax :: Set a -> Set a
deleteMin (Set tree) = Set (Map.deleteMin tree)
deleteMax (Set tree) = Set (Map.deleteMax tree)

deleteFindMin, deleteFindMax :: Set a -> (a, Set a)
deleteFindMin set = (fromMaybe (noneToDelete "Set.deleteFindMin" "minimal" "set") (lookupMin set), deleteMin set)
deleteFindMax set = (fromMaybe (noneToDelete "Set.deleteFindMax" "maximal" "set") (lookupMax set), deleteMax set)

minView, maxView :: Set a -> Maybe (a, Set a)
minView set = fmap (\x -> (x, deleteMin set)) (lookupMin set)
maxView set = fmap (\x -> (x, deleteMax set)) (lookupMax set)

elems, toList, toAscList, toDescList :: Set a -> [a]
elems = toList
toList (Set tree) = Map.keys tree
toAscList = toList
toDescList = foldl (flip (:)) []
