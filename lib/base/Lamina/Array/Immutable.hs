-- | The class of immutable arrays, and those whose elements are always evaluated.
module Lamina.Array.Immutable where

import Data.Array ()
import Data.Int
import Data.Ix
import Data.Word
import Lamina.Array.Build
import Lamina.Array.Cells

class IArray a e where
  boxed :: a i e -> Array i e
  -- | Takes a way to build a new array around the element for unmentioned cells.
  built :: (e -> Array i e) -> a i e

instance IArray Array e where
  boxed table = table
  built build = build missingElement

newtype UArray i e = UArray (Array i e)

instance Unboxed e => IArray UArray e where
  boxed (UArray table) = table
  built build = UArray (finish (return $! build blank) evaluateCells)

evaluateCells :: Array i e -> IO ()
evaluateCells table = forCells table (\at -> readCell table at >>= \x -> writeCell table at $! x)

instance (Ix i, Eq e) => Eq (UArray i e) where
  UArray x == UArray y = x == y

instance (Ix i, Ord e) => Ord (UArray i e) where
  compare (UArray x) (UArray y) = compare x y

instance (Ix i, Show i, Show e) => Show (UArray i e) where
  showsPrec precedence (UArray table) = showsPrec precedence table

instance (Ix i, Read i, Read e, Unboxed e) => Read (UArray i e) where
  readsPrec precedence text = [(built (const table), rest) | (table, rest) <- readsPrec precedence text]

-- | The types that unboxed arrays can hold, each with the value of a cell that was never written.
class Unboxed e where
  blank :: e
  storageFor :: e -> Storage
  storageFor _ = Pointers
  {-# MINIMAL blank #-}

instance Unboxed Bool where { blank = False; storageFor _ = Bytes }
instance Unboxed Char where blank = '\NUL'
instance Unboxed Double where { blank = 0; storageFor _ = Doubles }
instance Unboxed Float where { blank = 0; storageFor _ = Doubles }
instance Unboxed Int where blank = 0
instance Unboxed Int8 where blank = 0
instance Unboxed Int16 where blank = 0
instance Unboxed Int32 where blank = 0
instance Unboxed Int64 where blank = 0
instance Unboxed Word where blank = 0
instance Unboxed Word8 where { blank = 0; storageFor _ = Bytes }
instance Unboxed Word16 where blank = 0
instance Unboxed Word32 where blank = 0
instance Unboxed Word64 where blank = 0
