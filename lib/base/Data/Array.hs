-- | Immutable arrays with lazy elements.
module Data.Array
  (module Data.Ix, Array, array, listArray, accumArray, (!), bounds, indices, elems, assocs, (//), accum, ixmap) where

import Data.Foldable
import Data.Ix
import Lamina.Array.Build
import Lamina.Array.Cells
import Lamina.Prim (unsafeCoerce)

infixl 9 !, //

array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array box entries = fromAssocs box entries missingElement

listArray :: Ix i => (i, i) -> [e] -> Array i e
listArray box elements = fromElements box elements missingElement

accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray combine start box entries = finish (allocate box start) (combineInto combine entries)

(!) :: Ix i => Array i e -> i -> e
table ! i = cellAt table (positionOf table i)
{-# INLINE (!) #-}

bounds :: Array i e -> (i, i)
bounds = boundsOf

indices :: Ix i => Array i e -> [i]
indices table = range (bounds table)

elems :: Array i e -> [e]
elems table = from 0
  where from at = if at < cellCount table then withCell table at (\x -> x : from (at + 1)) else []

assocs :: Ix i => Array i e -> [(i, e)]
assocs table = zip (indices table) (elems table)

(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
table // entries = finish (copy table) (assign entries)

accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum combine table entries = finish (copy table) (combineInto combine entries)

ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap box source table = listArray box [table ! source i | i <- range box]

-- | The same bounds around other elements, of which there must be enough to replace all the old ones.
refill :: Array i a -> [b] -> Array i b
refill table elements = finish (copy (unsafeCoerce table)) (\new -> fillFrom new 0 elements)

instance Functor (Array i) where
  fmap f table = refill table (map f (elems table))

instance Foldable (Array i) where
  foldr step end table = foldr step end (elems table)
  foldl' step start table = foldl' step start (elems table)
  toList = elems
  length = cellCount
  null table = cellCount table == 0

instance Ix i => Traversable (Array i) where
  traverse visit table = fmap (refill table) (traverse visit (elems table))

instance (Ix i, Eq e) => Eq (Array i e) where
  x == y = if null x then null y else bounds x == bounds y && elems x == elems y

instance (Ix i, Ord e) => Ord (Array i e) where
  compare x y = compare (assocs x) (assocs y)

instance (Ix i, Show i, Show e) => Show (Array i e) where
  showsPrec precedence table =
    showParen (precedence > 9)
      (showString "array " . showsPrec 11 (bounds table) . showChar ' ' . showsPrec 11 (assocs table))

instance (Ix i, Read i, Read e) => Read (Array i e) where
  readsPrec precedence = readParen (precedence > 10) $ \text ->
    [ (array box entries, end)
    | ("array", rest) <- lex text, (box, more) <- readsPrec 11 rest, (entries, end) <- readsPrec 11 more ]
