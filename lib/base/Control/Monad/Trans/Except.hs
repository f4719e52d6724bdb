{-# LANGUAGE UndecidableInstances #-}
-- | Adds a way to stop with an error to a monad.
module Control.Monad.Trans.Except
  ( ExceptT (..), Except, except, runExceptT, mapExceptT, withExceptT, runExcept, mapExcept, withExcept, throwE, catchE
  ) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans
import Data.Functor.Identity

newtype ExceptT e m a = ExceptT (m (Either e a)) deriving (Foldable, Traversable)
type Except e = ExceptT e Identity

runExceptT :: ExceptT e m a -> m (Either e a)
runExceptT (ExceptT inner) = inner

mapExceptT :: (m (Either e a) -> n (Either f b)) -> ExceptT e m a -> ExceptT f n b
mapExceptT f (ExceptT inner) = ExceptT (f inner)

withExceptT :: Functor m => (e -> f) -> ExceptT e m a -> ExceptT f m a
withExceptT translate = mapExceptT (fmap (either (Left . translate) Right))

except :: Monad m => Either e a -> ExceptT e m a
except outcome = ExceptT (return outcome)

runExcept :: Except e a -> Either e a
runExcept action = runIdentity (runExceptT action)

mapExcept :: (Either e a -> Either f b) -> Except e a -> Except f b
mapExcept f = mapExceptT (fmap f)

withExcept :: (e -> f) -> Except e a -> Except f a
withExcept = withExceptT

throwE :: Monad m => e -> ExceptT e m a
throwE problem = except (Left problem)

catchE :: Monad m => ExceptT e m a -> (e -> ExceptT f m a) -> ExceptT f m a
catchE (ExceptT inner) recover = ExceptT (inner >>= either (runExceptT . recover) (return . Right))

deriving instance Eq (m (Either e a)) => Eq (ExceptT e m a)
instance Ord (m (Either e a)) => Ord (ExceptT e m a) where compare x y = compare (runExceptT x) (runExceptT y)

instance Show (m (Either e a)) => Show (ExceptT e m a) where
  showsPrec precedence (ExceptT inner) = showParen (precedence > 10) (showString "ExceptT " . showsPrec 11 inner)

instance Functor m => Functor (ExceptT e m) where
  fmap f = mapExceptT (fmap (fmap f))

instance Monad m => Applicative (ExceptT e m) where
  pure x = except (Right x)
  function <*> argument = function >>= \f -> argument >>= \x -> pure (f x)
  first *> second = first >>= \_ -> second

instance Monad m => Monad (ExceptT e m) where
  ExceptT inner >>= next = ExceptT $ inner >>= \outcome -> case outcome of
    Left problem -> return (Left problem)
    Right x -> runExceptT (next x)
  {-# INLINE (>>=) #-}

instance MonadFail m => MonadFail (ExceptT e m) where
  fail message = ExceptT (fail message)

instance (Monad m, Monoid e) => Alternative (ExceptT e m) where
  empty = throwE mempty
  first <|> second = first `catchE` \problem -> withExceptT (problem <>) second

instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)

instance MonadFix m => MonadFix (ExceptT e m) where
  mfix f =
    ExceptT (mfix (runExceptT . f . either (\_ -> error "mfix (ExceptT): inner computation returned Left value") id))

instance MonadTrans (ExceptT e) where
  lift action = ExceptT (liftM Right action)

instance MonadIO m => MonadIO (ExceptT e m) where
  liftIO action = lift (liftIO action)
