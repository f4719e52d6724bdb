-- | The functor that adds nothing.
module Data.Functor.Identity (Identity (..)) where

import Lamina.Base (Applicative (..), IsString (..))
import Lamina.Read (readApplied)
import Lamina.Show (showApplied)

newtype Identity a = Identity { runIdentity :: a }
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Fractional, Floating, RealFrac, RealFloat
           , Semigroup, Monoid, IsString, Foldable, Traversable)

instance Show a => Show (Identity a) where
  showsPrec precedence (Identity x) = showApplied precedence "Identity" x

instance Read a => Read (Identity a) where
  readsPrec precedence = readApplied precedence "Identity" Identity

instance Functor Identity where
  fmap f (Identity x) = Identity (f x)

instance Applicative Identity where
  pure = Identity
  Identity f <*> Identity x = Identity (f x)
  liftA2 f (Identity x) (Identity y) = Identity (f x y)

instance Monad Identity where
  Identity x >>= next = next x
  _ >> second = second
  return = Identity
