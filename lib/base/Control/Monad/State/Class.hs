{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}
-- | Monads with a state somewhere in their stack.
module Control.Monad.State.Class (MonadState (..), gets, modify, modify') where

import Control.Monad.Trans.Class
import Control.Monad.Trans.Except
import Control.Monad.Trans.Maybe
import qualified Control.Monad.Trans.Reader as Reader
import qualified Control.Monad.Trans.State.Lazy as LazyState
import qualified Control.Monad.Trans.State.Strict as StrictState
import qualified Control.Monad.Trans.Writer.Lazy as LazyWriter
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter
import Lamina.ErrorMessage ()

class Monad m => MonadState s m | m -> s where
  get :: m s
  put :: s -> m ()
  state :: (s -> (a, s)) -> m a
  get = state (\s -> (s, s))
  put s = state (\_ -> ((), s))
  state step = get >>= \s -> let (x, after) = step s in put after >> return x
  {-# MINIMAL state | get, put #-}

gets :: MonadState s m => (s -> a) -> m a
gets view = get >>= \s -> return (view s)
{-# INLINE gets #-}

modify, modify' :: MonadState s m => (s -> s) -> m ()
modify change = state (\s -> ((), change s))
modify' change = get >>= \s -> put $! change s
{-# INLINE modify #-}
{-# INLINE modify' #-}

instance Monad m => MonadState s (LazyState.StateT s m) where
  get = LazyState.get
  put = LazyState.put
  state = LazyState.state

instance Monad m => MonadState s (StrictState.StateT s m) where
  get = StrictState.get
  put = StrictState.put
  state = StrictState.state

instance MonadState s m => MonadState s (Reader.ReaderT r m) where
  get = lift get
  put s = lift (put s)
  state step = lift (state step)

instance (Monoid w, MonadState s m) => MonadState s (LazyWriter.WriterT w m) where
  get = lift get
  put s = lift (put s)
  state step = lift (state step)

instance (Monoid w, MonadState s m) => MonadState s (StrictWriter.WriterT w m) where
  get = lift get
  put s = lift (put s)
  state step = lift (state step)

instance MonadState s m => MonadState s (ExceptT e m) where
  get = lift get
  put s = lift (put s)
  state step = lift (state step)

instance MonadState s m => MonadState s (MaybeT m) where
  get = lift get
  put s = lift (put s)
  state step = lift (state step)
