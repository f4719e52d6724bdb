{-# LANGUAGE MagicHash, UnboxedTuples #-}
-- | Mutable cells.
module Data.IORef
  ( IORef, newIORef, readIORef, writeIORef, modifyIORef, modifyIORef', atomicModifyIORef, atomicModifyIORef'
  , atomicWriteIORef
  ) where

import Lamina.Prim

data Ref# (a :: Type)
data IORef a = IORef (Ref# a)

foreign import prim "newRef" newRef# :: a -> World# -> (# IORef a #)
foreign import prim "readRef" readRef# :: Ref# a -> World# -> (# a #)
foreign import prim "writeSharedRef" writeRef# :: Ref# a -> a -> World# -> (# () #)
foreign import prim "eq" sameRef# :: Ref# a -> Ref# a -> Int#

instance Eq (IORef a) where
  IORef x == IORef y = isTrue# (sameRef# x y)

newIORef :: a -> IO (IORef a)
newIORef x = IO (\world -> newRef# x world)
{-# INLINE newIORef #-}

readIORef :: IORef a -> IO a
readIORef ref = IO (\world -> case ref of IORef cell -> readRef# cell world)
{-# INLINE readIORef #-}

writeIORef, atomicWriteIORef :: IORef a -> a -> IO ()
writeIORef ref x = IO (\world -> case ref of IORef cell -> writeRef# cell x world)
atomicWriteIORef = writeIORef
{-# INLINE writeIORef #-}

modifyIORef, modifyIORef' :: IORef a -> (a -> a) -> IO ()
modifyIORef ref change = readIORef ref >>= \x -> writeIORef ref (change x)
modifyIORef' ref change = readIORef ref >>= \x -> writeIORef ref $! change x
{-# INLINE modifyIORef #-}
{-# INLINE modifyIORef' #-}

atomicModifyIORef, atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef ref change = do
  outcome <- fmap change (readIORef ref)
  writeIORef ref (fst outcome)
  case outcome of (_, result) -> return result
atomicModifyIORef' ref change = do
  result <- atomicModifyIORef ref change
  new <- readIORef ref
  new `seq` result `seq` return result
