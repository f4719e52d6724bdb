{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}
-- | Monads with an environment somewhere in their stack.
module Control.Monad.Reader.Class (MonadReader (..), asks) where

import Control.Monad.Trans.Class
import Control.Monad.Trans.Except
import Control.Monad.Trans.Maybe
import qualified Control.Monad.Trans.Reader as Reader
import qualified Control.Monad.Trans.State.Lazy as LazyState
import qualified Control.Monad.Trans.State.Strict as StrictState
import qualified Control.Monad.Trans.Writer.Lazy as LazyWriter
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter
import Lamina.ErrorMessage ()

class Monad m => MonadReader r m | m -> r where
  ask :: m r
  local :: (r -> r) -> m a -> m a
  reader :: (r -> a) -> m a
  ask = reader id
  reader view = ask >>= \r -> return (view r)
  {-# MINIMAL (ask | reader), local #-}

asks :: MonadReader r m => (r -> a) -> m a
asks view = reader view

instance MonadReader r ((->) r) where
  ask = id
  local change action = action . change

instance Monad m => MonadReader r (Reader.ReaderT r m) where
  ask = Reader.ask
  local = Reader.local
  reader = Reader.reader

instance MonadReader r m => MonadReader r (LazyState.StateT s m) where
  ask = lift ask
  local change = LazyState.mapStateT (local change)

instance MonadReader r m => MonadReader r (StrictState.StateT s m) where
  ask = lift ask
  local change = StrictState.mapStateT (local change)

instance (Monoid w, MonadReader r m) => MonadReader r (LazyWriter.WriterT w m) where
  ask = lift ask
  local change = LazyWriter.mapWriterT (local change)

instance (Monoid w, MonadReader r m) => MonadReader r (StrictWriter.WriterT w m) where
  ask = lift ask
  local change = StrictWriter.mapWriterT (local change)

instance MonadReader r m => MonadReader r (ExceptT e m) where
  ask = lift ask
  local change = mapExceptT (local change)

instance MonadReader r m => MonadReader r (MaybeT m) where
  ask = lift ask
  local change = mapMaybeT (local change)
