-- | Computations that use their own result.
module Control.Monad.Fix (MonadFix (..), fix) where

import Data.Function
import Data.Functor.Identity
import Lamina.ST

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

instance MonadFix Identity where
  mfix f = fix (f . runIdentity)

instance MonadFix Maybe where
  mfix f = fix (f . maybe (error "mfix Maybe: Nothing") id)

instance MonadFix (Either e) where
  mfix f = fix (f . either (\_ -> error "mfix Either: Left") id)

instance MonadFix [] where
  mfix f = take 1 results ++ if null results then [] else mfix (drop 1 . f)
    where results = f (head results)

instance MonadFix ((->) r) where
  mfix f environment = fix (\x -> f x environment)

instance MonadFix IO where
  mfix = fixIO

instance MonadFix (ST s) where
  mfix = fixST
