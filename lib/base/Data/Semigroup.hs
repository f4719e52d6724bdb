module Data.Semigroup
  ( Semigroup (..), stimesMonoid, stimesIdempotent, stimesIdempotentMonoid, mtimesDefault, cycle1, diff
  , Min (..), Max (..), First (..), Last (..), Arg (..), ArgMin, ArgMax
  , Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..)
  ) where

import Lamina.Monoid
import Lamina.NonEmpty ()
import Lamina.Wrappers

newtype Min a = Min { getMin :: a } deriving (Eq, Ord, Show, Read, Bounded, Num, Functor, Foldable, Traversable)
newtype Max a = Max { getMax :: a } deriving (Eq, Ord, Show, Read, Bounded, Num, Functor, Foldable, Traversable)
newtype First a = First { getFirst :: a } deriving (Eq, Ord, Show, Read, Bounded, Functor, Foldable, Traversable)
newtype Last a = Last { getLast :: a } deriving (Eq, Ord, Show, Read, Bounded, Functor, Foldable, Traversable)

instance Ord a => Semigroup (Min a) where { Min x <> Min y = Min (min x y); stimes = stimesIdempotent }
instance Ord a => Semigroup (Max a) where { Max x <> Max y = Max (max x y); stimes = stimesIdempotent }
instance Semigroup (First a) where { x <> _ = x; stimes = stimesIdempotent }
instance Semigroup (Last a) where { _ <> y = y; stimes = stimesIdempotent }

instance (Ord a, Bounded a) => Monoid (Min a) where mempty = maxBound
instance (Ord a, Bounded a) => Monoid (Max a) where mempty = minBound

-- | A pair that is compared by its first part alone.
data Arg a b = Arg a b deriving (Show, Read, Functor, Foldable, Traversable)
type ArgMin a b = Min (Arg a b)
type ArgMax a b = Max (Arg a b)

instance Eq a => Eq (Arg a b) where
  Arg x _ == Arg y _ = x == y

instance Ord a => Ord (Arg a b) where
  compare (Arg x _) (Arg y _) = compare x y
  max x y = if x >= y then x else y

mtimesDefault :: (Integral count, Monoid a) => count -> a -> a
mtimesDefault count x = if count == 0 then mempty else stimes count x

cycle1 :: Semigroup m => m -> m
cycle1 x = let loop = x <> loop in loop

diff :: Semigroup m => m -> Endo m
diff x = Endo (x <>)
