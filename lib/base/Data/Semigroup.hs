module Data.Semigroup
  ( Semigroup (..), stimesMonoid, stimesIdempotent, stimesIdempotentMonoid, mtimesDefault, cycle1, diff
  , Min (..), Max (..), First (..), Last (..), Arg (..), ArgMin, ArgMax, WrappedMonoid (..), Option (..), option
  , Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..)
  ) where

import Control.Applicative (Alternative)
import Data.Bifunctor
import Lamina.Monoid
import Lamina.NonEmpty ()
import Lamina.Wrappers

newtype Min a = Min { getMin :: a }
  deriving (Eq, Ord, Show, Read, Bounded, Enum, Num, Functor, Foldable, Traversable)
newtype Max a = Max { getMax :: a }
  deriving (Eq, Ord, Show, Read, Bounded, Enum, Num, Functor, Foldable, Traversable)
newtype First a = First { getFirst :: a }
  deriving (Eq, Ord, Show, Read, Bounded, Enum, Functor, Foldable, Traversable)
newtype Last a = Last { getLast :: a }
  deriving (Eq, Ord, Show, Read, Bounded, Enum, Functor, Foldable, Traversable)

instance Ord a => Semigroup (Min a) where { Min x <> Min y = Min (min x y); stimes = stimesIdempotent }
instance Ord a => Semigroup (Max a) where { Max x <> Max y = Max (max x y); stimes = stimesIdempotent }
instance Semigroup (First a) where { x <> _ = x; stimes = stimesIdempotent }
instance Semigroup (Last a) where { _ <> y = y; stimes = stimesIdempotent }

instance (Ord a, Bounded a) => Monoid (Min a) where mempty = maxBound
instance (Ord a, Bounded a) => Monoid (Max a) where mempty = minBound

instance Applicative Min where { pure = Min; Min f <*> x = fmap f x }
instance Applicative Max where { pure = Max; Max f <*> x = fmap f x }
instance Applicative First where { pure = First; First f <*> x = fmap f x }
instance Applicative Last where { pure = Last; Last f <*> x = fmap f x }

instance Monad Min where Min x >>= next = next x
instance Monad Max where Max x >>= next = next x
instance Monad First where First x >>= next = next x
instance Monad Last where Last x >>= next = next x

newtype WrappedMonoid m = WrapMonoid { unwrapMonoid :: m } deriving (Eq, Ord, Show, Read, Bounded, Semigroup, Monoid)

newtype Option a = Option { getOption :: Maybe a }
  deriving (Eq, Ord, Show, Read, Semigroup, Monoid, Functor, Applicative, Monad, Alternative, Foldable, Traversable)

option :: b -> (a -> b) -> Option a -> b
option absent present = maybe absent present . getOption

-- | A pair that is compared by its first part alone.
data Arg a b = Arg a b deriving (Show, Read, Functor, Foldable, Traversable)
type ArgMin a b = Min (Arg a b)
type ArgMax a b = Max (Arg a b)

instance Eq a => Eq (Arg a b) where
  Arg x _ == Arg y _ = x == y

instance Ord a => Ord (Arg a b) where
  compare (Arg x _) (Arg y _) = compare x y
  max x@(Arg a _) y@(Arg b _) = if a >= b then x else y
  min x@(Arg a _) y@(Arg b _) = if a <= b then x else y

instance Bifunctor Arg where
  bimap f g (Arg x y) = Arg (f x) (g y)

mtimesDefault :: (Integral count, Monoid a) => count -> a -> a
mtimesDefault count x = if count == 0 then mempty else stimes count x

cycle1 :: Semigroup m => m -> m
cycle1 x = let loop = x <> loop in loop

diff :: Semigroup m => m -> Endo m
diff x = Endo (x <>)
