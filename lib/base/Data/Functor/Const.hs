-- | The functor that ignores its argument.
module Data.Functor.Const (Const (..)) where

import Lamina.Base (IsString)
import Lamina.Read (readApplied)
import Lamina.Show (showApplied)

newtype Const a b = Const { getConst :: a }
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Fractional, Floating, Semigroup, Monoid, IsString)

instance Show a => Show (Const a b) where
  showsPrec precedence (Const x) = showApplied precedence "Const" x

instance Read a => Read (Const a b) where
  readsPrec precedence = readApplied precedence "Const" Const

instance Functor (Const a) where
  fmap _ (Const x) = Const x

instance Monoid a => Applicative (Const a) where
  pure _ = Const mempty
  Const x <*> Const y = Const (x <> y)

instance Foldable (Const a) where
  foldMap _ _ = mempty

instance Traversable (Const a) where
  traverse _ (Const x) = pure (Const x)
