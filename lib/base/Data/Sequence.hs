-- | Finite sequences, which can be indexed, split, joined and extended at either end in logarithmic time.
module Data.Sequence
  ( Seq (Empty, (:<|), (:|>)), ViewL (..), ViewR (..), (!?), (<|), (><), (|>), adjust, adjust', breakl, breakr
  , chunksOf, cycleTaking, deleteAt, drop, dropWhileL, dropWhileR, elemIndexL, elemIndexR, elemIndicesL, elemIndicesR
  , empty, filter, findIndexL, findIndexR, findIndicesL, findIndicesR, foldMapWithIndex, foldlWithIndex
  , foldrWithIndex, fromFunction, fromList, index, inits, insertAt, intersperse, iterateN, length, lookup
  , mapWithIndex, null, partition, replicate, replicateA, replicateM, reverse, scanl, scanl1, scanr, scanr1, singleton
  , sort, sortBy, sortOn, spanl, spanr, splitAt, tails, take, takeWhileL, takeWhileR, traverseWithIndex, unfoldl
  , unfoldr, unstableSort, unstableSortBy, unstableSortOn, unzip, unzipWith, update, viewl, viewr, zip, zip3, zip4
  , zipWith, zipWith3, zipWith4
  ) where

import Data.Foldable (toList)
import qualified Data.List as List
import Data.Maybe (fromMaybe, listToMaybe)
import qualified Lamina.Map.Query as Tree (elemAt)
import qualified Lamina.Map.Split as Tree
import qualified Lamina.Map.Tree as Tree (size)
import qualified Lamina.Map.Update as Tree
import Lamina.Sequence
import Prelude hiding
  ( drop, filter, length, lookup, null, replicate, reverse, scanl, scanl1, scanr, scanr1, splitAt, take, unzip, zip
  , zip3, zipWith, zipWith3 )

length :: Seq a -> Int
length (Seq tree) = Tree.size tree

null :: Seq a -> Bool
null xs = length xs == 0

-- Building

replicate :: Int -> a -> Seq a
replicate count x
  | count < 0 = error "replicate takes a nonnegative integer argument"
  | count == 0 = empty
  | otherwise = let half = replicate (count `quot` 2) x in if even count then half >< half else half >< x <| half

replicateA, replicateM :: Applicative f => Int -> f a -> f (Seq a)
replicateA count action = sequenceA (replicate count action)
replicateM = replicateA

fromFunction :: Int -> (Int -> a) -> Seq a
fromFunction count elementAt = fromList (map elementAt [0 .. count - 1])

cycleTaking :: Int -> Seq a -> Seq a
cycleTaking count = viaList (List.take count . cycle)

iterateN :: Int -> (a -> a) -> a -> Seq a
iterateN count next = fromList . List.take count . iterate next

unfoldr :: (seed -> Maybe (a, seed)) -> seed -> Seq a
unfoldr grow = fromList . List.unfoldr grow

unfoldl :: (seed -> Maybe (seed, a)) -> seed -> Seq a
unfoldl grow = reverse . unfoldr (fmap (\(seed, x) -> (x, seed)) . grow)

-- By position

has :: Seq a -> Int -> Bool
xs `has` at = at >= 0 && at < length xs

lookup :: Int -> Seq a -> Maybe a
lookup at xs@(Seq tree) = if xs `has` at then case Tree.elemAt at tree of (_, x) -> Just x else Nothing

(!?) :: Seq a -> Int -> Maybe a
xs !? at = lookup at xs

index :: Seq a -> Int -> a
index xs at = fromMaybe (error ("index out of bounds in call to: Data.Sequence.index " ++ show at)) (lookup at xs)

editAt :: (a -> Maybe a) -> Int -> Seq a -> Seq a
editAt change at xs@(Seq tree) = if xs `has` at then Seq (Tree.editAt (const change) at tree) else xs

adjust, adjust' :: (a -> a) -> Int -> Seq a -> Seq a
adjust f = editAt (Just . f)
adjust' f = editAt (\x -> Just $! f x)

update, insertAt :: Int -> a -> Seq a -> Seq a
update at x = editAt (const (Just x)) at
insertAt at x xs = take at xs >< x <| drop at xs

deleteAt, take, drop :: Int -> Seq a -> Seq a
deleteAt = editAt (const Nothing)
take count (Seq tree) = Seq (Tree.take count tree)
drop count (Seq tree) = Seq (Tree.drop count tree)

splitAt :: Int -> Seq a -> (Seq a, Seq a)
splitAt count xs = (take count xs, drop count xs)

inits, tails :: Seq a -> Seq (Seq a)
inits xs = fromFunction (length xs + 1) (`take` xs)
tails xs = fromFunction (length xs + 1) (`drop` xs)

chunksOf :: Int -> Seq a -> Seq (Seq a)
chunksOf width xs
  | null xs = empty
  | width <= 0 = error "chunksOf: A non-empty sequence can only be broken up into positively-sized chunks."
  | otherwise = fromList [take width (drop start xs) | start <- [0, width .. length xs - 1]]

-- Searching, from the left or from the right

numbered, numberedBackwards :: Seq a -> [(Int, a)]
numbered xs = List.zip [0 ..] (toList xs)
numberedBackwards xs = List.zip [length xs - 1, length xs - 2 ..] (foldl (flip (:)) [] xs)

findIndicesL, findIndicesR :: (a -> Bool) -> Seq a -> [Int]
findIndicesL test xs = [at | (at, x) <- numbered xs, test x]
findIndicesR test xs = [at | (at, x) <- numberedBackwards xs, test x]

findIndexL, findIndexR :: (a -> Bool) -> Seq a -> Maybe Int
findIndexL test = listToMaybe . findIndicesL test
findIndexR test = listToMaybe . findIndicesR test

elemIndicesL, elemIndicesR :: Eq a => a -> Seq a -> [Int]
elemIndicesL wanted = findIndicesL (wanted ==)
elemIndicesR wanted = findIndicesR (wanted ==)

elemIndexL, elemIndexR :: Eq a => a -> Seq a -> Maybe Int
elemIndexL wanted = findIndexL (wanted ==)
elemIndexR wanted = findIndexR (wanted ==)

breakl, breakr, spanl, spanr, partition :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
breakl stop xs = splitAt (fromMaybe (length xs) (findIndexL stop xs)) xs
breakr stop xs = case splitAt (maybe 0 (+ 1) (findIndexR stop xs)) xs of (front, back) -> (back, front)
spanl keep = breakl (not . keep)
spanr keep = breakr (not . keep)
partition test (Seq tree) = case Tree.partition test tree of (passed, failed) -> (Seq passed, Seq failed)

takeWhileL, takeWhileR, dropWhileL, dropWhileR, filter :: (a -> Bool) -> Seq a -> Seq a
takeWhileL keep = fst . spanl keep
takeWhileR keep = fst . spanr keep
dropWhileL skip = snd . spanl skip
dropWhileR skip = snd . spanr skip
filter keep (Seq tree) = Seq (Tree.filter keep tree)

-- By way of lists

viaList :: ([a] -> [b]) -> Seq a -> Seq b
viaList f = fromList . f . toList

reverse :: Seq a -> Seq a
reverse = viaList List.reverse

intersperse :: a -> Seq a -> Seq a
intersperse = viaList . List.intersperse

sort, unstableSort :: Ord a => Seq a -> Seq a
sort = viaList List.sort
unstableSort = sort

sortBy, unstableSortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
sortBy = viaList . List.sortBy
unstableSortBy = sortBy

sortOn, unstableSortOn :: Ord key => (a -> key) -> Seq a -> Seq a
sortOn = viaList . List.sortOn
unstableSortOn = sortOn

scanl :: (b -> a -> b) -> b -> Seq a -> Seq b
scanl step = viaList . List.scanl step

scanr :: (a -> b -> b) -> b -> Seq a -> Seq b
scanr step = viaList . List.scanr step

scanl1, scanr1 :: (a -> a -> a) -> Seq a -> Seq a
scanl1 = viaList . List.scanl1
scanr1 = viaList . List.scanr1

mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
mapWithIndex f = viaList (List.zipWith f [0 ..])

traverseWithIndex :: Applicative f => (Int -> a -> f b) -> Seq a -> f (Seq b)
traverseWithIndex visit = sequenceA . mapWithIndex visit

foldMapWithIndex :: Monoid m => (Int -> a -> m) -> Seq a -> m
foldMapWithIndex f = foldMap (uncurry f) . numbered

foldlWithIndex :: (b -> Int -> a -> b) -> b -> Seq a -> b
foldlWithIndex step start = foldl (uncurry . step) start . numbered

foldrWithIndex :: (Int -> a -> b -> b) -> b -> Seq a -> b
foldrWithIndex step end = foldr (uncurry step) end . numbered

zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith f as = viaList (List.zipWith f (toList as))

zipWith3 :: (a -> b -> c -> d) -> Seq a -> Seq b -> Seq c -> Seq d
zipWith3 f as bs = zipWith ($) (zipWith f as bs)

zipWith4 :: (a -> b -> c -> d -> e) -> Seq a -> Seq b -> Seq c -> Seq d -> Seq e
zipWith4 f as bs cs = zipWith ($) (zipWith3 f as bs cs)

zip :: Seq a -> Seq b -> Seq (a, b)
zip = zipWith (,)

zip3 :: Seq a -> Seq b -> Seq c -> Seq (a, b, c)
zip3 = zipWith3 (,,)

zip4 :: Seq a -> Seq b -> Seq c -> Seq d -> Seq (a, b, c, d)
zip4 = zipWith4 (,,,)

unzip :: Seq (a, b) -> (Seq a, Seq b)
unzip pairs = (fmap fst pairs, fmap snd pairs)

unzipWith :: (a -> (b, c)) -> Seq a -> (Seq b, Seq c)
unzipWith split = unzip . fmap split
