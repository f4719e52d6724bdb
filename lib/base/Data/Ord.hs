module Data.Ord (Ord (..), Ordering (..), comparing, Down (..)) where

import Lamina.Read (readApplied)
import Lamina.Show (showApplied)

comparing :: Ord b => (a -> b) -> a -> a -> Ordering
comparing view = \x y -> compare (view x) (view y)
{-# INLINE comparing #-}

-- | Reverses an order.
newtype Down a = Down { getDown :: a }
  deriving (Eq, Num, Real, Fractional, Floating, RealFrac, Semigroup, Monoid, Functor, Foldable, Traversable)

instance Ord a => Ord (Down a) where
  compare (Down x) (Down y) = compare y x

instance Bounded a => Bounded (Down a) where
  minBound = Down maxBound
  maxBound = Down minBound

instance Show a => Show (Down a) where
  showsPrec precedence (Down x) = showApplied precedence "Down" x

instance Read a => Read (Down a) where
  readsPrec precedence = readApplied precedence "Down" Down

instance Applicative Down where
  pure = Down
  Down f <*> Down x = Down (f x)

instance Monad Down where
  Down x >>= next = next x
