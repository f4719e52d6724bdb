{-# LANGUAGE MagicHash, UnboxedTuples #-}
-- | Mutable cells in 'ST'.
module Data.STRef (STRef, newSTRef, readSTRef, writeSTRef, modifySTRef, modifySTRef') where

import Lamina.Prim
import Lamina.ST

data Cell# (a :: Type)
data STRef s a = STRef (Cell# a)

-- No handler can see these writes, so the optimiser may evaluate ahead of them, as it may not for an IORef.
foreign import prim "newRef" newCell# :: a -> World# -> (# STRef s a #)
foreign import prim "readRef" readCell# :: Cell# a -> World# -> (# a #)
foreign import prim "writeRef" writeCell# :: Cell# a -> a -> World# -> (# () #)
foreign import prim "eq" sameCell# :: Cell# a -> Cell# a -> Int#

instance Eq (STRef s a) where
  STRef x == STRef y = isTrue# (sameCell# x y)

newSTRef :: a -> ST s (STRef s a)
newSTRef x = ST (IO (\world -> newCell# x world))
{-# INLINE newSTRef #-}

readSTRef :: STRef s a -> ST s a
readSTRef ref = ST (IO (\world -> case ref of STRef cell -> readCell# cell world))
{-# INLINE readSTRef #-}

writeSTRef :: STRef s a -> a -> ST s ()
writeSTRef ref x = ST (IO (\world -> case ref of STRef cell -> writeCell# cell x world))
{-# INLINE writeSTRef #-}

modifySTRef, modifySTRef' :: STRef s a -> (a -> a) -> ST s ()
modifySTRef ref change = readSTRef ref >>= \x -> writeSTRef ref (change x)
modifySTRef' ref change = readSTRef ref >>= \x -> writeSTRef ref $! change x
{-# INLINE modifySTRef #-}
{-# INLINE modifySTRef' #-}
