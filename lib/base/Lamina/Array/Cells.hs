{-# LANGUAGE MagicHash, UnboxedTuples #-}
-- | The one representation of every array. The cells of an immutable one are written only while it is built.
module Lamina.Array.Cells where

import Data.Ix
import Lamina.Prim

data Array# (e :: Type)

-- | The bounds, the number of cells, and the cells.
data Array i e = Array !i !i !Int (Array# e)

data Cells e = Cells (Array# e)
data Peeked e = Peeked e

foreign import prim "newArray" newArray# :: Int# -> e -> World# -> (# Cells e #)
foreign import prim "newBytes" newBytes# :: Int# -> e -> World# -> (# Cells e #)
foreign import prim "newDoubles" newDoubles# :: Int# -> e -> World# -> (# Cells e #)
foreign import prim "copyArray" copyArray# :: Array# e -> World# -> (# Cells e #)
foreign import prim "readArray" readArray# :: Array# e -> Int# -> World# -> (# e #)
foreign import prim "writeArray" writeArray# :: Array# e -> Int# -> e -> World# -> (# () #)
foreign import prim "writeSharedArray" writeSharedArray# :: Array# e -> Int# -> e -> World# -> (# () #)
foreign import prim "indexArray" indexArray# :: Array# e -> Int# -> e
foreign import prim "peekArray" peekArray# :: Array# e -> Int# -> Peeked e
foreign import prim "eq" sameArray# :: Array# e -> Array# e -> Int#

boundsOf :: Array i e -> (i, i)
boundsOf (Array low high _ _) = (low, high)
{-# INLINE boundsOf #-}

cellCount :: Array i e -> Int
cellCount (Array _ _ count _) = count
{-# INLINE cellCount #-}

sameCells :: Array i e -> Array i e -> Bool
sameCells (Array _ _ _ x) (Array _ _ _ y) = isTrue# (sameArray# x y)

-- | Checks the position too, since an instance of 'Ix' may be wrong.
positionOf :: Ix i => Array i e -> i -> Int
positionOf table i = checkPosition table (index (boundsOf table) i)
{-# INLINE positionOf #-}

checkPosition :: Array i e -> Int -> Int
checkPosition table at = if at >= 0 && at < cellCount table then at else strayPosition at (cellCount table)
{-# INLINE checkPosition #-}

strayPosition :: Int -> Int -> a
strayPosition at count = error ("Error in array index; " ++ show at ++ " not in range [0.." ++ show count ++ ")")

-- | Only evaluated numbers that fit may be written to 'Bytes' and 'Doubles'.
data Storage = Pointers | Bytes | Doubles

allocate :: Ix i => (i, i) -> e -> IO (Array i e)
allocate = allocateAs Pointers

allocateAs :: Ix i => Storage -> (i, i) -> e -> IO (Array i e)
allocateAs storage box@(low, high) filler = IO $ \world -> case notNegative (rangeSize box) of
  count@(I# n) -> case newCells n world of (# Cells cells #) -> case Array low high count cells of !new -> (# new #)
  where
    notNegative count = if count < 0 then error "Negative range size" else count
    newCells n world = case storage of
      Pointers -> newArray# n filler world
      Bytes -> newBytes# n filler world
      Doubles -> newDoubles# n filler world

copy :: Array i e -> IO (Array i e)
copy (Array low high count cells) = IO $ \world ->
  case copyArray# cells world of (# Cells copied #) -> case Array low high count copied of !new -> (# new #)

cellAt :: Array i e -> Int -> e
cellAt (Array _ _ _ cells) (I# at) = indexArray# cells at
{-# INLINE cellAt #-}

-- | Fetches an element now, without evaluating it, so that no thunk has to hold the array.
withCell :: Array i e -> Int -> (e -> result) -> result
withCell (Array _ _ _ cells) (I# at) use = case peekArray# cells at of Peeked x -> use x
{-# INLINE withCell #-}

readCell :: Array i e -> Int -> IO e
readCell table position =
  IO (\world -> case (table, position) of (Array _ _ _ cells, I# at) -> readArray# cells at world)
{-# INLINE readCell #-}

-- | The second is for an array that a handler can see, and so keeps its place among evaluations that may fail.
writeCell, writeSharedCell :: Array i e -> Int -> e -> IO ()
writeCell table position x =
  IO (\world -> case (table, position) of (Array _ _ _ cells, I# at) -> writeArray# cells at x world)
writeSharedCell table position x =
  IO (\world -> case (table, position) of (Array _ _ _ cells, I# at) -> writeSharedArray# cells at x world)
{-# INLINE writeCell #-}
{-# INLINE writeSharedCell #-}

-- | Looks at no more of the list than there are cells.
fillFrom :: Array i e -> Int -> [e] -> IO ()
fillFrom table at list
  | at < cellCount table, x : xs <- list = writeCell table at x >> fillFrom table (at + 1) xs
  | otherwise = return ()

-- | Visits the positions in order.
forCells :: Array i e -> (Int -> IO ()) -> IO ()
forCells table visit = go 0
  where go at = if at < cellCount table then visit at >> go (at + 1) else return ()
{-# INLINE forCells #-}

missingElement :: e
missingElement = error "(Array.!): undefined array element"
