{-# LANGUAGE NoImplicitPrelude #-}
-- | Containers that can be rebuilt by running an action at each element.
module Data.Traversable (Traversable (..), for, forM, mapAccumL, mapAccumR, fmapDefault, foldMapDefault) where

import Data.Foldable
import Lamina.Base
import Lamina.Bookmark
import Lamina.Monoid
import Lamina.Tuples ()

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)
  traverse visit xs = sequenceA (fmap visit xs)
  sequenceA actions = traverse id actions
  mapM visit xs = traverse visit xs
  sequence actions = sequenceA actions
  {-# MINIMAL traverse | sequenceA #-}

instance Traversable [] where
  traverse visit xs = foldrList (\x rest -> liftA2 (:) (visit x) rest) (pure []) xs
  mapM visit xs = traverse visit xs
  {-# INLINE traverse #-}
  {-# INLINE mapM #-}

instance Traversable Maybe where
  traverse _ Nothing = pure Nothing
  traverse visit (Just x) = fmap Just (visit x)

instance Traversable ((,) a) where
  traverse visit (x, y) = fmap (\z -> (x, z)) (visit y)

for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for xs visit = traverse visit xs
{-# INLINE for #-}

forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM xs visit = mapM visit xs
{-# INLINE forM #-}

-- Computations that pass a state along, in either direction. The part that comes last in a 'Forwards' is given a
-- bookmark for the final state, and moves it on, so that the state does not keep the results alive.
newtype Forwards s a = Forwards (Maybe (Bookmark s) -> s -> (s, a))
newtype Backwards s a = Backwards (s -> (s, a))

instance Functor (Forwards s) where
  fmap f (Forwards run) = Forwards (\final state -> let (after, x) = run final state in (after, f x))

instance Applicative (Forwards s) where
  pure x = Forwards (\_ state -> (state, x))
  liftA2 f (Forwards left) (Forwards right) = Forwards (\final state ->
    case inTurn f (left Nothing) (right final) state of
      outcome@(after, _) -> maybe outcome (\bookmark -> moveTo bookmark after outcome) final)

instance Functor (Backwards s) where
  fmap f (Backwards run) = Backwards (\state -> let (after, x) = run state in (after, f x))

instance Applicative (Backwards s) where
  pure x = Backwards (\state -> (state, x))
  liftA2 f (Backwards left) (Backwards right) = Backwards (inTurn (flip f) right left)

inTurn :: (a -> b -> c) -> (s -> (s, a)) -> (s -> (s, b)) -> s -> (s, c)
inTurn f first second state = (after, f x y)
  where
    (between, x) = first state
    (after, y) = second between

mapAccumL, mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL step start xs = case traverse (\x -> Forwards (\_ state -> step state x)) xs of
  Forwards run -> withBookmark start (\final -> case run (Just final) start of
    (after, results) -> moveTo final after (reading final id, results))
mapAccumR step start xs = case traverse (\x -> Backwards (\state -> step state x)) xs of Backwards run -> run start

fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f xs = snd (mapAccumL (\_ x -> ((), f x)) () xs)

-- | Keeps a summary of the elements, and rebuilds nothing.
newtype Summary m a = Summary m

instance Functor (Summary m) where
  fmap _ (Summary m) = Summary m

instance Monoid m => Applicative (Summary m) where
  pure _ = Summary mempty
  Summary left <*> Summary right = Summary (left <> right)

foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f xs = case traverse (\x -> Summary (f x)) xs of Summary m -> m
