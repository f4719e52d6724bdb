-- | Mutation that cannot be seen from outside: 'IO', with a type that keeps its cells from escaping.
module Lamina.ST where

import Data.IORef
import Lamina.Base (Applicative (..))
import System.IO.Unsafe

newtype ST s a = ST (IO a)

data RealWorld

unsafeSTToIO :: ST s a -> IO a
unsafeSTToIO (ST action) = action
{-# INLINE unsafeSTToIO #-}

unsafeIOToST :: IO a -> ST s a
unsafeIOToST = ST

stToIO :: ST RealWorld a -> IO a
stToIO = unsafeSTToIO

runST :: (forall s. ST s a) -> a
runST computation = unsafePerformIO (unsafeSTToIO computation)
{-# NOINLINE runST #-}

unsafeInterleaveST :: ST s a -> ST s a
unsafeInterleaveST (ST action) = ST (unsafeInterleaveIO action)

fixIO :: (a -> IO a) -> IO a
fixIO f = do
  cell <- newIORef (error "cyclic evaluation in fixIO")
  result <- unsafeInterleaveIO (readIORef cell) >>= f
  writeIORef cell result
  return result

fixST :: (a -> ST s a) -> ST s a
fixST f = ST (fixIO (unsafeSTToIO . f))

instance Functor (ST s) where
  fmap f (ST action) = ST (fmap f action)
  {-# INLINE fmap #-}

instance Applicative (ST s) where
  pure x = ST (pure x)
  ST function <*> ST argument = ST (function <*> argument)
  liftA2 f (ST first) (ST second) = ST (liftA2 f first second)
  ST first *> ST second = ST (first *> second)
  {-# INLINE pure #-}
  {-# INLINE (<*>) #-}
  {-# INLINE liftA2 #-}
  {-# INLINE (*>) #-}

instance Monad (ST s) where
  ST action >>= next = ST (action >>= \x -> unsafeSTToIO (next x))
  ST first >> ST second = ST (first >> second)
  return x = ST (return x)
  {-# INLINE (>>=) #-}
  {-# INLINE (>>) #-}
  {-# INLINE return #-}

instance Show (ST s a) where
  show _ = "<<ST action>>"

instance MonadFail (ST s) where
  fail = error

instance Semigroup a => Semigroup (ST s a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (ST s a) where
  mempty = pure mempty
