{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}
-- | Monads with a log somewhere in their stack.
module Control.Monad.Writer.Class (MonadWriter (..), listens, censor) where

import Control.Monad.Trans.Class
import Control.Monad.Trans.Except
import Control.Monad.Trans.Maybe
import qualified Control.Monad.Trans.Reader as Reader
import qualified Control.Monad.Trans.State.Lazy as LazyState
import qualified Control.Monad.Trans.State.Strict as StrictState
import qualified Control.Monad.Trans.Writer.Lazy as LazyWriter
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter
import Lamina.ErrorMessage ()

class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  writer :: (a, w) -> m a
  tell :: w -> m ()
  listen :: m a -> m (a, w)
  pass :: m (a, w -> w) -> m a
  writer outcome = tell (snd outcome) >> return (fst outcome)
  tell output = writer ((), output)
  {-# MINIMAL (writer | tell), listen, pass #-}

listens :: MonadWriter w m => (w -> b) -> m a -> m (a, b)
listens view action = fmap (\ ~(x, output) -> (x, view output)) (listen action)

censor :: MonadWriter w m => (w -> w) -> m a -> m a
censor edit action = pass (fmap (\x -> (x, edit)) action)

-- | For a transformer whose result may be missing: the log is then left as it is.
listenInside :: (MonadWriter w m, Functor f) => m (f a) -> m (f (a, w))
listenInside inner = fmap (\(outcome, output) -> fmap (\x -> (x, output)) outcome) (listen inner)

passInside :: (MonadWriter w m, Functor f, Foldable f) => m (f (a, w -> w)) -> m (f a)
passInside inner = pass (fmap (\outcome -> (fmap fst outcome, foldr (const . snd) id outcome)) inner)

instance Monoid w => MonadWriter w ((,) w) where
  tell output = (output, ())
  listen (output, x) = (output, (x, output))
  pass (output, (x, edit)) = (edit output, x)

instance (Monoid w, Monad m) => MonadWriter w (LazyWriter.WriterT w m) where
  writer = LazyWriter.writer
  tell = LazyWriter.tell
  listen = LazyWriter.listen
  pass = LazyWriter.pass

instance (Monoid w, Monad m) => MonadWriter w (StrictWriter.WriterT w m) where
  writer = StrictWriter.writer
  tell = StrictWriter.tell
  listen = StrictWriter.listen
  pass = StrictWriter.pass

instance MonadWriter w m => MonadWriter w (LazyState.StateT s m) where
  tell output = lift (tell output)
  listen = LazyState.mapStateT (fmap (\ ~((x, s), output) -> ((x, output), s)) . listen)
  pass = LazyState.mapStateT (pass . fmap (\ ~((x, edit), s) -> ((x, s), edit)))

instance MonadWriter w m => MonadWriter w (StrictState.StateT s m) where
  tell output = lift (tell output)
  listen = StrictState.mapStateT (fmap (\((x, s), output) -> ((x, output), s)) . listen)
  pass = StrictState.mapStateT (pass . fmap (\((x, edit), s) -> ((x, s), edit)))

instance MonadWriter w m => MonadWriter w (Reader.ReaderT r m) where
  tell output = lift (tell output)
  listen = Reader.mapReaderT listen
  pass = Reader.mapReaderT pass

instance MonadWriter w m => MonadWriter w (ExceptT e m) where
  tell output = lift (tell output)
  listen = mapExceptT listenInside
  pass = mapExceptT passInside

instance MonadWriter w m => MonadWriter w (MaybeT m) where
  tell output = lift (tell output)
  listen = mapMaybeT listenInside
  pass = mapMaybeT passInside
