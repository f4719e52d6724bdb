-- | A stable merge sort that starts from the runs already in its input.
module Lamina.List.Sort (sort, sortBy, sortOn, insert, insertBy) where

import Lamina.List.Tournament

sort :: Ord a => [a] -> [a]
sort = sortBy compare

sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy order list = mergeRuns order (runs order list)

-- | Computes each key once.
sortOn :: Ord key => (a -> key) -> [a] -> [a]
sortOn _ [x] = [x]
sortOn keyOf list = map snd (sortBy (\(a, _) (b, _) -> compare a b) [(key, x) | x <- list, let !key = keyOf x])

runs :: (a -> a -> Ordering) -> [a] -> [[a]]
runs _ [] = []
runs _ [x] = [[x]]
runs order (first : second : others) = case order first second of
  GT -> falling second [first] others
  _ -> rising second [first] others
  where
    falling latest earlier (x : xs) | GT <- order latest x = falling x (latest : earlier) xs
    falling latest earlier rest = (latest : earlier) : runs order rest
    rising latest earlier (x : xs) | order latest x /= GT = rising x (latest : earlier) xs
    rising latest earlier rest = case reverse (latest : earlier) of !run -> run : runs order rest

insert :: Ord a => a -> [a] -> [a]
insert = insertBy compare

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy order new (x : xs) | GT <- order new x = x : insertBy order new xs
insertBy _ new list = new : list
