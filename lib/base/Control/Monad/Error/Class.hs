{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}
-- | Monads that can stop with an error, and recover from one.
module Control.Monad.Error.Class (MonadError (..), liftEither, Error (..)) where

import Control.Monad.Trans.Class
import Control.Monad.Trans.Except
import Control.Monad.Trans.Maybe
import qualified Control.Monad.Trans.Reader as Reader
import qualified Control.Monad.Trans.State.Lazy as LazyState
import qualified Control.Monad.Trans.State.Strict as StrictState
import qualified Control.Monad.Trans.Writer.Lazy as LazyWriter
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter
import Lamina.Catch (catch)
import Lamina.ErrorMessage
import Lamina.IOError (IOException)

class Monad m => MonadError e m | m -> e where
  throwError :: e -> m a
  catchError :: m a -> (e -> m a) -> m a

liftEither :: MonadError e m => Either e a -> m a
liftEither = either throwError return

instance MonadError IOException IO where
  throwError = ioError
  catchError = catch

instance MonadError () Maybe where
  throwError () = Nothing
  catchError action recover = maybe (recover ()) Just action

instance MonadError e (Either e) where
  throwError = Left
  catchError action recover = either recover Right action

instance Monad m => MonadError e (ExceptT e m) where
  throwError = throwE
  catchError = catchE

instance MonadError e m => MonadError e (LazyState.StateT s m) where
  throwError problem = lift (throwError problem)
  catchError action recover =
    LazyState.StateT
      (\s -> LazyState.runStateT action s `catchError` \problem -> LazyState.runStateT (recover problem) s)

instance MonadError e m => MonadError e (StrictState.StateT s m) where
  throwError problem = lift (throwError problem)
  catchError action recover =
    StrictState.StateT
      (\s -> StrictState.runStateT action s `catchError` \problem -> StrictState.runStateT (recover problem) s)

instance MonadError e m => MonadError e (Reader.ReaderT r m) where
  throwError problem = lift (throwError problem)
  catchError action recover =
    Reader.ReaderT (\r -> Reader.runReaderT action r `catchError` \problem -> Reader.runReaderT (recover problem) r)

instance (Monoid w, MonadError e m) => MonadError e (LazyWriter.WriterT w m) where
  throwError problem = lift (throwError problem)
  catchError action recover = LazyWriter.mapWriterT (`catchError` (LazyWriter.runWriterT . recover)) action

instance (Monoid w, MonadError e m) => MonadError e (StrictWriter.WriterT w m) where
  throwError problem = lift (throwError problem)
  catchError action recover = StrictWriter.mapWriterT (`catchError` (StrictWriter.runWriterT . recover)) action

instance MonadError e m => MonadError e (MaybeT m) where
  throwError problem = lift (throwError problem)
  catchError action recover = mapMaybeT (`catchError` (runMaybeT . recover)) action
