-- | Arrays by position from 0. Unlike GHC's, these functions check the position.
module Data.Array.Base
  ( module Data.Array.IArray, module Data.Array.MArray, UArray, STUArray
  , unsafeAt, unsafeRead, unsafeWrite, numElements, getNumElements, unsafeFreeze, unsafeThaw
  ) where

import Data.Array.IArray
import Data.Array.MArray
import Data.Array.Unsafe
import Lamina.Array.Cells
import Lamina.Array.Immutable
import Lamina.Array.Mutable

unsafeAt :: (IArray a e, Ix i) => a i e -> Int -> e
unsafeAt table at = cellAt (boxed table) (checkPosition (boxed table) at)
{-# INLINE unsafeAt #-}

unsafeRead :: (MArray a e m, Ix i) => a i e -> Int -> m e
unsafeRead table at = onCells table (\cells -> readCell cells (checkPosition cells at))
{-# INLINE unsafeRead #-}

unsafeWrite :: (MArray a e m, Ix i) => a i e -> Int -> e -> m ()
unsafeWrite table at x = onCells table (\cells -> return $! checkPosition cells at) >> writeAt table at x
{-# INLINE unsafeWrite #-}

numElements :: (IArray a e, Ix i) => a i e -> Int
numElements table = cellCount (boxed table)

getNumElements :: (MArray a e m, Ix i) => a i e -> m Int
getNumElements table = onCells table (return . cellCount)
