{-# LANGUAGE NoImplicitPrelude #-}
-- | The Prelude's list functions. A name that ends in @List@ is the list case of a Foldable method.
module Lamina.List where

import Lamina.Base
import Lamina.List.Cut
import Lamina.Num
import Lamina.Prim

infixl 9 !!

emptyList :: String -> a
emptyList function = error ("Prelude." ++ function ++ ": empty list")

-- Taking apart

head, last :: [a] -> a
head (x : _) = x
head [] = emptyList "head"
last [x] = x
last (_ : xs) = last xs
last [] = emptyList "last"

tail, init :: [a] -> [a]
tail (_ : xs) = xs
tail [] = emptyList "tail"
init [_] = []
init (x : xs) = x : init xs
init [] = emptyList "init"

(!!) :: [a] -> Int -> a
list !! position = if position < 0 then error "Prelude.!!: negative index" else elementAt position list

elementAt :: Int -> [a] -> a
elementAt !_ [] = error "Prelude.!!: index too large"
elementAt position (x : xs) = if position == 0 then x else elementAt (position - 1) xs

take, drop :: Int -> [a] -> [a]
take count list
  | count <= 0 = []
  | otherwise = case list of
      [] -> []
      x : xs -> x : take (count - 1) xs
drop count list
  | count <= 0 = list
  | otherwise = case list of
      [] -> []
      _ : xs -> drop (count - 1) xs

splitAt :: Int -> [a] -> ([a], [a])
splitAt count list = if count <= 0 then ([], list) else list `seq` withCut (\cut -> walk cut count list) (,)
  where
    walk cut !wanted rest
      | wanted > 0, x : xs <- rest = goOn cut x (walk cut (wanted - 1) xs)
      | otherwise = stopAt cut rest

takeWhile, dropWhile, filter :: (a -> Bool) -> [a] -> [a]
takeWhile _ [] = []
takeWhile keep (x : xs) = if keep x then x : takeWhile keep xs else []
dropWhile _ [] = []
dropWhile skip list@(x : xs) = if skip x then dropWhile skip xs else list
filter keep list = foldrList (\x rest -> if keep x then x : rest else rest) [] list
{-# INLINE filter #-}

lookup :: Eq key => key -> [(key, value)] -> Maybe value
lookup _ [] = Nothing
lookup wanted ((key, value) : others) = if wanted == key then Just value else lookup wanted others

-- Folding

foldlList, foldlList' :: (b -> a -> b) -> b -> [a] -> b
foldlList step start list = go start list
  where
    go sofar [] = sofar
    go sofar (x : xs) = go (step sofar x) xs
foldlList' step start list = go start list
  where
    go !sofar [] = sofar
    go sofar (x : xs) = go (step sofar x) xs
{-# INLINE foldlList #-}
{-# INLINE foldlList' #-}

foldr1List :: (a -> a -> a) -> [a] -> a
foldr1List _ [x] = x
foldr1List step (x : xs) = step x (foldr1List step xs)
foldr1List _ [] = emptyList "foldr1"

lengthList :: [a] -> Int
lengthList list = foldlList' (\count _ -> count + 1) 0 list
{-# INLINE lengthList #-}

elemList :: Eq a => a -> [a] -> Bool
elemList _ [] = False
elemList wanted (x : xs) = wanted == x || elemList wanted xs

reverse :: [a] -> [a]
reverse list = reverseOnto list []

reverseOnto :: [a] -> [a] -> [a]
reverseOnto [] done = done
reverseOnto (x : xs) done = reverseOnto xs (x : done)

scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl step sofar list = sofar : case list of
  [] -> []
  x : xs -> scanl step (step sofar x) xs

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ end [] = [end]
scanr step end (x : xs) = let later = scanr step end xs in step x (head later) : later

scanl1, scanr1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ [] = []
scanl1 step (x : xs) = scanl step x xs
scanr1 _ [] = []
scanr1 _ [x] = [x]
scanr1 step (x : xs) = let later = scanr1 step xs in step x (head later) : later

-- Building

iterate :: (a -> a) -> a -> [a]
iterate next x = x : iterate next (next x)

repeat :: a -> [a]
repeat x = let loop = x : loop in loop

replicate :: Int -> a -> [a]
replicate count x = if count <= 0 then [] else x : replicate (count - 1) x

cycle :: [a] -> [a]
cycle [] = emptyList "cycle"
cycle list = let loop = list ++ loop in loop

-- Zipping

zip :: [a] -> [b] -> [(a, b)]
zip as bs = foldrZip (:) [] as bs
{-# INLINE zip #-}

-- | The optimiser puts these four in place of a fold over @zip as bs@ or @zip [from .. to] bs@.
foldrZip :: ((a, b) -> c -> c) -> c -> [a] -> [b] -> c
foldrZip step end firsts seconds = go firsts seconds
  where
    go (a : as) (b : bs) = step (a, b) (go as bs)
    go _ _ = end
{-# INLINE foldrZip #-}

foldlZip' :: (c -> (a, b) -> c) -> c -> [a] -> [b] -> c
foldlZip' step start firsts seconds = go start firsts seconds
  where
    go !sofar (a : as) (b : bs) = go (step sofar (a, b)) as bs
    go sofar _ _ = sofar
{-# INLINE foldlZip' #-}

foldrNumbered :: ((Int, b) -> c -> c) -> c -> Int -> Int -> [b] -> c
foldrNumbered step end !from !to list = if from > to then end else go from list
  where
    go !n (b : bs) = step (n, b) (if n == to then end else go (n + 1) bs)
    go _ [] = end
{-# INLINE foldrNumbered #-}

foldlNumbered' :: (c -> (Int, b) -> c) -> c -> Int -> Int -> [b] -> c
foldlNumbered' step !start !from !to list = if from > to then start else go start from list
  where
    go !sofar !n (b : bs) = let !next = step sofar (n, b) in if n == to then next else go next (n + 1) bs
    go sofar _ [] = sofar
{-# INLINE foldlNumbered' #-}

zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 (a : as) (b : bs) (c : cs) = (a, b, c) : zip3 as bs cs
zip3 _ _ _ = []

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith f (a : as) (b : bs) = f a b : zipWith f as bs
zipWith _ _ _ = []

zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 f (a : as) (b : bs) (c : cs) = f a b c : zipWith3 f as bs cs
zipWith3 _ _ _ _ = []

unzip :: [(a, b)] -> ([a], [b])
unzip [] = ([], [])
unzip ((a, b) : pairs) = (a : [x | (x, _) <- pairs], b : [y | (_, y) <- pairs])

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 [] = ([], [], [])
unzip3 ((a, b, c) : rows) = (a : [x | (x, _, _) <- rows], b : [y | (_, y, _) <- rows], c : [z | (_, _, z) <- rows])
