-- | Functions on every kind of mutable array.
module Data.Array.MArray
  ( module Data.Ix, MArray (getBounds, newArray, newArray_), newListArray, readArray, writeArray
  , mapArray, mapIndices, getElems, getAssocs, freeze, thaw
  ) where

import Control.Monad (zipWithM_)
import Data.Array (assocs, elems)
import Data.Ix
import Lamina.Array.Cells
import Lamina.Array.Immutable
import Lamina.Array.Mutable

newListArray :: (MArray a e m, Ix i) => (i, i) -> [e] -> m (a i e)
newListArray box elements = do
  table <- newArray_ box
  zipWithM_ (writeAt table) [0 .. rangeSize box - 1] elements
  return table

readArray :: (MArray a e m, Ix i) => a i e -> i -> m e
readArray table i = onCells table (\cells -> readCell cells (positionOf cells i))
{-# INLINE readArray #-}

writeArray :: (MArray a e m, Ix i) => a i e -> i -> e -> m ()
writeArray table i x = onCells table (\cells -> return $! positionOf cells i) >>= \at -> writeAt table at x
{-# INLINE writeArray #-}

getElems :: (MArray a e m, Ix i) => a i e -> m [e]
getElems table = onCells table (fmap elems . copy)

getAssocs :: (MArray a e m, Ix i) => a i e -> m [(i, e)]
getAssocs table = onCells table (fmap assocs . copy)

mapArray :: (MArray a x m, MArray a e m, Ix i) => (x -> e) -> a i x -> m (a i e)
mapArray f table = onCells table copy >>= \cells -> newListArray (boundsOf cells) (map f (elems cells))

mapIndices :: (MArray a e m, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> m (a i e)
mapIndices box source table = mapM (readArray table . source) (range box) >>= newListArray box

freeze :: (Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
freeze table = onCells table copy >>= \cells -> return $! built (const cells)

thaw :: (Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
thaw table = newListArray (boundsOf (boxed table)) (elems (boxed table))
