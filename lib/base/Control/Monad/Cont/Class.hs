-- | Monads with continuations somewhere in their stack.
module Control.Monad.Cont.Class (MonadCont (..)) where

import qualified Control.Monad.Trans.Cont as Cont
import Control.Monad.Trans.Except
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.Reader
import qualified Control.Monad.Trans.State.Lazy as LazyState
import qualified Control.Monad.Trans.State.Strict as StrictState
import qualified Control.Monad.Trans.Writer.Lazy as LazyWriter
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter

class Monad m => MonadCont m where
  callCC :: ((a -> m b) -> m a) -> m a

instance MonadCont (Cont.ContT r m) where
  callCC = Cont.callCC

instance MonadCont m => MonadCont (ExceptT e m) where
  callCC body = ExceptT (callCC (\escape -> runExceptT (body (ExceptT . escape . Right))))

instance MonadCont m => MonadCont (MaybeT m) where
  callCC body = MaybeT (callCC (\escape -> runMaybeT (body (MaybeT . escape . Just))))

instance MonadCont m => MonadCont (ReaderT r m) where
  callCC body = ReaderT (\r -> callCC (\escape -> runReaderT (body (ReaderT . const . escape)) r))

instance MonadCont m => MonadCont (LazyState.StateT s m) where
  callCC body = LazyState.StateT $ \s ->
    callCC (\escape -> LazyState.runStateT (body (\x -> LazyState.StateT (\now -> escape (x, now)))) s)

instance MonadCont m => MonadCont (StrictState.StateT s m) where
  callCC body = StrictState.StateT $ \s ->
    callCC (\escape -> StrictState.runStateT (body (\x -> StrictState.StateT (\now -> escape (x, now)))) s)

instance (Monoid w, MonadCont m) => MonadCont (LazyWriter.WriterT w m) where
  callCC body = LazyWriter.WriterT $
    callCC (\escape -> LazyWriter.runWriterT (body (\x -> LazyWriter.WriterT (escape (x, mempty)))))

instance (Monoid w, MonadCont m) => MonadCont (StrictWriter.WriterT w m) where
  callCC body = StrictWriter.WriterT $
    callCC (\escape -> StrictWriter.runWriterT (body (\x -> StrictWriter.WriterT (escape (x, mempty)))))
