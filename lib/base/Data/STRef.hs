-- | Mutable cells in 'ST'.
module Data.STRef (STRef, newSTRef, readSTRef, writeSTRef, modifySTRef, modifySTRef') where

import Data.IORef
import Lamina.ST

newtype STRef s a = STRef (IORef a)

instance Eq (STRef s a) where
  STRef x == STRef y = x == y

newSTRef :: a -> ST s (STRef s a)
newSTRef x = ST (newIORef x >>= \ref -> return (STRef ref))
{-# INLINE newSTRef #-}

readSTRef :: STRef s a -> ST s a
readSTRef (STRef ref) = ST (readIORef ref)
{-# INLINE readSTRef #-}

writeSTRef :: STRef s a -> a -> ST s ()
writeSTRef (STRef ref) x = ST (writeIORef ref x)
{-# INLINE writeSTRef #-}

modifySTRef, modifySTRef' :: STRef s a -> (a -> a) -> ST s ()
modifySTRef (STRef ref) change = ST (modifyIORef ref change)
modifySTRef' (STRef ref) change = ST (modifyIORef' ref change)
{-# INLINE modifySTRef #-}
{-# INLINE modifySTRef' #-}
