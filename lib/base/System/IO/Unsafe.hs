{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples #-}
-- | Actions that run when their result is demanded.
module System.IO.Unsafe (unsafePerformIO, unsafeDupablePerformIO, unsafeInterleaveIO) where

import Lamina.Prim

-- Inlined, two of these would share one token, and their effects could be merged.
unsafePerformIO, unsafeDupablePerformIO :: IO a -> a
unsafePerformIO action = case unIO action (world# ()) of (# x #) -> x
unsafeDupablePerformIO = unsafePerformIO
{-# NOINLINE unsafePerformIO #-}

unsafeInterleaveIO :: IO a -> IO a
unsafeInterleaveIO action = IO (\world -> (# unsafePerformIO action #))
{-# NOINLINE unsafeInterleaveIO #-}
