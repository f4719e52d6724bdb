-- | The class of mutable arrays, and its four instances.
module Lamina.Array.Mutable where

import Data.Ix
import Lamina.Array.Cells
import Lamina.Array.Immutable
import Lamina.ST

class Monad m => MArray a e m where
  newArray :: Ix i => (i, i) -> e -> m (a i e)
  newArray_ :: Ix i => (i, i) -> m (a i e)
  getBounds :: Ix i => a i e -> m (i, i)
  -- | Runs an action on the array's representation.
  onCells :: a i e -> (Array i e -> IO result) -> m result
  -- | Writes at a position, evaluating the element first if the array is unboxed.
  writeAt :: a i e -> Int -> e -> m ()
  getBounds table = onCells table (\cells -> return $! boundsOf cells)

newtype IOArray i e = IOArray (Array i e)
newtype IOUArray i e = IOUArray (Array i e)
newtype STArray s i e = STArray (Array i e)
newtype STUArray s i e = STUArray (Array i e)

instance Eq (IOArray i e) where IOArray x == IOArray y = sameCells x y
instance Eq (IOUArray i e) where IOUArray x == IOUArray y = sameCells x y
instance Eq (STArray s i e) where STArray x == STArray y = sameCells x y
instance Eq (STUArray s i e) where STUArray x == STUArray y = sameCells x y

unwritten :: e
unwritten = error "MArray: undefined array element"

instance MArray IOArray e IO where
  newArray box x = IOArray <$> allocate box x
  newArray_ box = newArray box unwritten
  onCells (IOArray cells) use = use cells
  writeAt (IOArray cells) at x = writeSharedCell cells at x
  {-# INLINE writeAt #-}

instance Unboxed e => MArray IOUArray e IO where
  newArray box !x = IOUArray <$> allocateAs (storageFor x) box x
  newArray_ box = newArray box blank
  onCells (IOUArray cells) use = use cells
  writeAt (IOUArray cells) at !x = writeSharedCell cells at x
  {-# INLINE writeAt #-}

instance MArray (STArray s) e (ST s) where
  newArray box x = ST (STArray <$> allocate box x)
  newArray_ box = newArray box unwritten
  onCells (STArray cells) use = ST (use cells)
  writeAt (STArray cells) at x = ST (writeCell cells at x)
  {-# INLINE writeAt #-}

instance Unboxed e => MArray (STUArray s) e (ST s) where
  newArray box !x = ST (STUArray <$> allocateAs (storageFor x) box x)
  newArray_ box = newArray box blank
  onCells (STUArray cells) use = ST (use cells)
  writeAt (STUArray cells) at !x = ST (writeCell cells at x)
  {-# INLINE writeAt #-}
