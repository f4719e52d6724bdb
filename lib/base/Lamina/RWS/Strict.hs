{-# LANGUAGE UndecidableInstances #-}
-- | Adds an environment, a log and a state to a monad. Each step runs before the next.
module Lamina.RWS.Strict where

import Control.Applicative
import Control.Monad
import Control.Monad.Error.Class
import Control.Monad.Fix
import Control.Monad.Reader.Class
import Control.Monad.State.Class
import Control.Monad.Trans
import Control.Monad.Writer.Class
import Data.Functor.Identity

newtype RWST r w s m a = RWST { runRWST :: r -> s -> m (a, s, w) }

type RWS r w s = RWST r w s Identity

evalRWST :: Monad m => RWST r w s m a -> r -> s -> m (a, w)
evalRWST action r s = fmap (\(x, _, output) -> (x, output)) (runRWST action r s)

execRWST :: Monad m => RWST r w s m a -> r -> s -> m (s, w)
execRWST action r s = fmap (\(_, final, output) -> (final, output)) (runRWST action r s)

mapRWST :: (m (a, s, w) -> n (b, s, v)) -> RWST r w s m a -> RWST r v s n b
mapRWST f action = RWST (\r s -> f (runRWST action r s))

withRWST :: (outer -> s -> (r, s)) -> RWST r w s m a -> RWST outer w s m a
withRWST change action = RWST (\r s -> uncurry (runRWST action) (change r s))

rws :: Monoid w => (r -> s -> (a, s, w)) -> RWS r w s a
rws step = RWST (\r s -> Identity (step r s))

runRWS :: RWS r w s a -> r -> s -> (a, s, w)
runRWS action r s = runIdentity (runRWST action r s)

evalRWS :: RWS r w s a -> r -> s -> (a, w)
evalRWS action r s = runIdentity (evalRWST action r s)

execRWS :: RWS r w s a -> r -> s -> (s, w)
execRWS action r s = runIdentity (execRWST action r s)

mapRWS :: ((a, s, w) -> (b, s, v)) -> RWS r w s a -> RWS r v s b
mapRWS = mapRWST . fmap

withRWS :: (outer -> s -> (r, s)) -> RWS r w s a -> RWS outer w s a
withRWS = withRWST

instance Functor m => Functor (RWST r w s m) where
  fmap f = mapRWST (fmap (\(x, s, output) -> (f x, s, output)))

instance (Monoid w, Monad m) => Applicative (RWST r w s m) where
  pure x = RWST (\_ s -> return (x, s, mempty))
  (<*>) = ap

instance (Monoid w, Monad m) => Monad (RWST r w s m) where
  action >>= next = RWST $ \r s -> do
    (x, between, early) <- runRWST action r s
    (y, after, late) <- runRWST (next x) r between
    return (y, after, early <> late)
  {-# INLINE (>>=) #-}

instance (Monoid w, MonadFail m) => MonadFail (RWST r w s m) where
  fail message = lift (fail message)

instance (Monoid w, MonadPlus m) => Alternative (RWST r w s m) where
  empty = RWST (\_ _ -> mzero)
  first <|> second = RWST (\r s -> runRWST first r s `mplus` runRWST second r s)

instance (Monoid w, MonadPlus m) => MonadPlus (RWST r w s m)

instance (Monoid w, MonadFix m) => MonadFix (RWST r w s m) where
  mfix f = RWST (\r s -> mfix (\ ~(x, _, _) -> runRWST (f x) r s))

instance Monoid w => MonadTrans (RWST r w s) where
  lift action = RWST (\_ s -> action >>= \x -> return (x, s, mempty))

instance (Monoid w, MonadIO m) => MonadIO (RWST r w s m) where
  liftIO action = lift (liftIO action)

instance (Monoid w, Monad m) => MonadReader r (RWST r w s m) where
  ask = RWST (\r s -> return (r, s, mempty))
  local change action = RWST (runRWST action . change)

instance (Monoid w, Monad m) => MonadWriter w (RWST r w s m) where
  tell output = RWST (\_ s -> return ((), s, output))
  listen = mapRWST (fmap (\(x, s, output) -> ((x, output), s, output)))
  pass = mapRWST (fmap (\((x, edit), s, output) -> (x, s, edit output)))

instance (Monoid w, Monad m) => MonadState s (RWST r w s m) where
  get = RWST (\_ s -> return (s, s, mempty))
  put s = RWST (\_ _ -> return ((), s, mempty))
  state step = RWST (\_ s -> case step s of (x, after) -> return (x, after, mempty))

instance (Monoid w, MonadError e m) => MonadError e (RWST r w s m) where
  throwError problem = lift (throwError problem)
  catchError action recover = RWST (\r s -> runRWST action r s `catchError` \problem -> runRWST (recover problem) r s)
