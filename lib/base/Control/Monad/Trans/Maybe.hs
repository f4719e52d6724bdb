{-# LANGUAGE UndecidableInstances #-}
-- | Adds a way to give up to a monad.
module Control.Monad.Trans.Maybe where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans
import Control.Monad.Trans.Except

newtype MaybeT m a = MaybeT { runMaybeT :: m (Maybe a) } deriving (Foldable, Traversable)

mapMaybeT :: (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
mapMaybeT f (MaybeT inner) = MaybeT (f inner)

maybeToExceptT :: Functor m => e -> MaybeT m a -> ExceptT e m a
maybeToExceptT problem (MaybeT inner) = ExceptT (fmap (maybe (Left problem) Right) inner)

exceptToMaybeT :: Functor m => ExceptT e m a -> MaybeT m a
exceptToMaybeT (ExceptT inner) = MaybeT (fmap (either (const Nothing) Just) inner)

deriving instance Eq (m (Maybe a)) => Eq (MaybeT m a)
instance Ord (m (Maybe a)) => Ord (MaybeT m a) where compare x y = compare (runMaybeT x) (runMaybeT y)

instance Show (m (Maybe a)) => Show (MaybeT m a) where
  showsPrec precedence (MaybeT inner) = showParen (precedence > 10) (showString "MaybeT " . showsPrec 11 inner)

instance Functor m => Functor (MaybeT m) where
  fmap f = mapMaybeT (fmap (fmap f))

instance Monad m => Applicative (MaybeT m) where
  pure x = MaybeT (return (Just x))
  function <*> argument = function >>= \f -> argument >>= \x -> pure (f x)
  first *> second = first >>= \_ -> second

instance Monad m => Monad (MaybeT m) where
  MaybeT inner >>= next = MaybeT (inner >>= maybe (return Nothing) (runMaybeT . next))
  {-# INLINE (>>=) #-}

instance Monad m => MonadFail (MaybeT m) where
  fail _ = empty

instance Monad m => Alternative (MaybeT m) where
  empty = MaybeT (return Nothing)
  MaybeT first <|> MaybeT second = MaybeT (first >>= maybe second (return . Just))

instance Monad m => MonadPlus (MaybeT m)

instance MonadFix m => MonadFix (MaybeT m) where
  mfix f = MaybeT (mfix (runMaybeT . f . maybe (error "mfix (MaybeT): inner computation returned Nothing") id))

instance MonadTrans MaybeT where
  lift action = MaybeT (liftM Just action)

instance MonadIO m => MonadIO (MaybeT m) where
  liftIO action = lift (liftIO action)
