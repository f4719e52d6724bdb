{-# LANGUAGE NoImplicitPrelude #-}
-- | Values that combine associatively.
module Lamina.Monoid where

import Lamina.Base
import Lamina.Bookmark
import Lamina.List
import Lamina.Num
import Lamina.Prim

infixr 6 <>
infixr 5 :|

data NonEmpty a = a :| [a]

-- | The pattern @~(x :| xs)@, without its leak.
withHeadAndTail :: NonEmpty a -> (a -> [a] -> result) -> result
withHeadAndTail list = withHalves (case list of x :| xs -> (x, xs))

class Semigroup a where
  (<>) :: a -> a -> a
  sconcat :: NonEmpty a -> a
  stimes :: Integral count => count -> a -> a
  sconcat (x :| xs) = foldr1List (<>) (x : xs)
  stimes count x
    | count <= 0 = error "stimes: positive multiplier expected"
    | otherwise = squaring (<>) x (toInteger count)
  {-# MINIMAL (<>) #-}

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  mappend = (<>)
  mconcat xs = foldrList mappend mempty xs
  {-# MINIMAL mempty #-}

stimesMonoid, stimesIdempotentMonoid :: (Integral count, Monoid a) => count -> a -> a
stimesMonoid count x = case compare count 0 of
  LT -> error "stimesMonoid: negative multiplier"
  EQ -> mempty
  GT -> squaring mappend x (toInteger count)
stimesIdempotentMonoid count x = case compare count 0 of
  LT -> error "stimesIdempotentMonoid: negative multiplier"
  EQ -> mempty
  GT -> x

stimesIdempotent :: Integral count => count -> a -> a
stimesIdempotent count x = if count <= 0 then error "stimesIdempotent: positive multiplier expected" else x

instance Semigroup [a] where
  (<>) = (++)
  stimes count list
    | count < 0 = error "stimes: [], negative multiplier"
    | otherwise = flatMap (\_ -> list) (countUp 1 1 (toInteger count))

instance Monoid [a] where
  mempty = []
  mconcat = flatMap id

instance Semigroup (NonEmpty a) where
  (x :| xs) <> back = x :| (xs ++ withHeadAndTail back (:))

instance Semigroup () where
  _ <> _ = ()
  stimes _ _ = ()

instance Monoid () where
  mempty = ()
  mconcat _ = ()

instance Semigroup Ordering where
  EQ <> second = second
  first <> _ = first
  stimes = stimesIdempotentMonoid

instance Monoid Ordering where
  mempty = EQ

instance Semigroup a => Semigroup (Maybe a) where
  Nothing <> second = second
  first <> Nothing = first
  Just x <> Just y = Just (x <> y)
  stimes = stimesMonoid

instance Semigroup a => Monoid (Maybe a) where
  mempty = Nothing

instance Semigroup b => Semigroup (a -> b) where
  f <> g = \x -> f x <> g x
  stimes count f = \x -> stimes count (f x)

instance Monoid b => Monoid (a -> b) where
  mempty = \_ -> mempty

instance Semigroup a => Semigroup (IO a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (IO a) where
  mempty = pure mempty
