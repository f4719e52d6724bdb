-- | The functions of Data.Array, for every kind of immutable array.
module Data.Array.IArray
  ( module Data.Ix, IArray, Array, array, listArray, accumArray, (!), bounds, indices, elems, assocs, (//), accum, amap
  , ixmap
  ) where

import qualified Data.Array as Boxed
import Data.Ix
import Lamina.Array.Build
import Lamina.Array.Cells
import Lamina.Array.Immutable

infixl 9 !, //

array :: (IArray a e, Ix i) => (i, i) -> [(i, e)] -> a i e
array box entries = built (fromAssocs box entries)

listArray :: (IArray a e, Ix i) => (i, i) -> [e] -> a i e
listArray box elements = built (fromElements box elements)

accumArray :: (IArray a e, Ix i) => (e -> x -> e) -> e -> (i, i) -> [(i, x)] -> a i e
accumArray combine start box entries = built (\_ -> Boxed.accumArray combine start box entries)

(!) :: (IArray a e, Ix i) => a i e -> i -> e
table ! i = boxed table Boxed.! i
{-# INLINE (!) #-}

bounds :: (IArray a e, Ix i) => a i e -> (i, i)
bounds table = boundsOf (boxed table)

indices :: (IArray a e, Ix i) => a i e -> [i]
indices table = range (bounds table)

elems :: (IArray a e, Ix i) => a i e -> [e]
elems table = Boxed.elems (boxed table)

assocs :: (IArray a e, Ix i) => a i e -> [(i, e)]
assocs table = Boxed.assocs (boxed table)

(//) :: (IArray a e, Ix i) => a i e -> [(i, e)] -> a i e
table // entries = built (\_ -> boxed table Boxed.// entries)

accum :: (IArray a e, Ix i) => (e -> x -> e) -> a i e -> [(i, x)] -> a i e
accum combine table entries = built (\_ -> Boxed.accum combine (boxed table) entries)

amap :: (IArray a x, IArray a e, Ix i) => (x -> e) -> a i x -> a i e
amap f table = built (\_ -> fmap f (boxed table))

ixmap :: (IArray a e, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> a i e
ixmap box source table = built (\_ -> Boxed.ixmap box source (boxed table))
