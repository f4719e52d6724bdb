module Data.Monoid
  ( Monoid (..), (<>), Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..), First (..), Last (..), Alt (..)
  , Ap (..)
  ) where

import Control.Applicative
import Lamina.Alternative (MonadPlus)
import Lamina.Monoid (Semigroup (..), stimesIdempotentMonoid, stimesMonoid)
import Lamina.Wrappers

newtype First a = First { getFirst :: Maybe a }
  deriving (Eq, Ord, Show, Read, Functor, Applicative, Monad, Foldable, Traversable)
newtype Last a = Last { getLast :: Maybe a }
  deriving (Eq, Ord, Show, Read, Functor, Applicative, Monad, Foldable, Traversable)
newtype Alt f a = Alt { getAlt :: f a }
  deriving (Functor, Applicative, Monad, Alternative, MonadPlus, Foldable, Traversable)
newtype Ap f a = Ap { getAp :: f a }
  deriving (Functor, Applicative, Monad, MonadFail, Alternative, MonadPlus, Foldable, Traversable)

instance Semigroup (First a) where { First x <> First y = First (x <|> y); stimes = stimesIdempotentMonoid }
instance Semigroup (Last a) where { Last x <> Last y = Last (y <|> x); stimes = stimesIdempotentMonoid }
instance Alternative f => Semigroup (Alt f a) where { Alt x <> Alt y = Alt (x <|> y); stimes = stimesMonoid }
instance (Applicative f, Semigroup a) => Semigroup (Ap f a) where Ap x <> Ap y = Ap (liftA2 (<>) x y)

instance Monoid (First a) where mempty = First Nothing
instance Monoid (Last a) where mempty = Last Nothing
instance Alternative f => Monoid (Alt f a) where mempty = Alt empty
instance (Applicative f, Monoid a) => Monoid (Ap f a) where mempty = Ap (pure mempty)

deriving instance Eq (f a) => Eq (Alt f a)
deriving instance Eq (f a) => Eq (Ap f a)
deriving instance Show (f a) => Show (Alt f a)
deriving instance Show (f a) => Show (Ap f a)
deriving instance Ord (f a) => Ord (Alt f a)
deriving instance Ord (f a) => Ord (Ap f a)
deriving instance Read (f a) => Read (Alt f a)
deriving instance Read (f a) => Read (Ap f a)

instance (Applicative f, Num a) => Num (Ap f a) where
  (+) = liftA2 (+)
  (*) = liftA2 (*)
  negate = fmap negate
  abs = fmap abs
  signum = fmap signum
  fromInteger = pure . fromInteger
