{-# LANGUAGE UndecidableInstances #-}
-- | Adds a log to a monad. A step runs only when its result is needed.
module Control.Monad.Trans.Writer.Lazy where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans
import Data.Functor.Identity

newtype WriterT w m a = WriterT { runWriterT :: m (a, w) }
type Writer w = WriterT w Identity

execWriterT :: Monad m => WriterT w m a -> m w
execWriterT action = runWriterT action >>= \ ~(_, output) -> return output

mapWriterT :: (m (a, w) -> n (b, v)) -> WriterT w m a -> WriterT v n b
mapWriterT f action = WriterT (f (runWriterT action))

runWriter :: Writer w a -> (a, w)
runWriter action = runIdentity (runWriterT action)

execWriter :: Writer w a -> w
execWriter action = snd (runWriter action)

mapWriter :: ((a, w) -> (b, v)) -> Writer w a -> Writer v b
mapWriter f = mapWriterT (fmap f)

writer :: Monad m => (a, w) -> WriterT w m a
writer outcome = WriterT (return outcome)

tell :: Monad m => w -> WriterT w m ()
tell output = writer ((), output)

listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listen = listens id

listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens view = mapWriterT (liftM (\ ~(x, output) -> ((x, view output), output)))

pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
pass = mapWriterT (liftM (\ ~((x, edit), output) -> (x, edit output)))

censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
censor edit = mapWriterT (liftM (\ ~(x, output) -> (x, edit output)))

deriving instance Eq (m (a, w)) => Eq (WriterT w m a)
instance Ord (m (a, w)) => Ord (WriterT w m a) where compare x y = compare (runWriterT x) (runWriterT y)

instance Show (m (a, w)) => Show (WriterT w m a) where
  showsPrec precedence (WriterT inner) = showParen (precedence > 10) (showString "WriterT " . showsPrec 11 inner)

instance Functor m => Functor (WriterT w m) where
  fmap f = mapWriterT (fmap (\ ~(x, output) -> (f x, output)))

instance Foldable m => Foldable (WriterT w m) where
  foldMap f = foldMap (f . fst) . runWriterT

instance Traversable m => Traversable (WriterT w m) where
  traverse visit = fmap WriterT . traverse (\(x, output) -> fmap (, output) (visit x)) . runWriterT

instance (Monoid w, Applicative m) => Applicative (WriterT w m) where
  pure x = WriterT (pure (x, mempty))
  WriterT function <*> WriterT argument =
    WriterT (liftA2 (\ ~(f, early) ~(x, late) -> (f x, early <> late)) function argument)

instance (Monoid w, Monad m) => Monad (WriterT w m) where
  action >>= next = WriterT $
    runWriterT action >>= \ ~(x, early) -> runWriterT (next x) >>= \ ~(y, late) -> return (y, early <> late)
  {-# INLINE (>>=) #-}

instance (Monoid w, MonadFail m) => MonadFail (WriterT w m) where
  fail message = WriterT (fail message)

instance (Monoid w, Alternative m) => Alternative (WriterT w m) where
  empty = WriterT empty
  WriterT first <|> WriterT second = WriterT (first <|> second)

instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m)

instance (Monoid w, MonadFix m) => MonadFix (WriterT w m) where
  mfix f = WriterT (mfix (runWriterT . f . fst))

instance Monoid w => MonadTrans (WriterT w) where
  lift action = WriterT (action >>= \x -> return (x, mempty))

instance (Monoid w, MonadIO m) => MonadIO (WriterT w m) where
  liftIO action = lift (liftIO action)
