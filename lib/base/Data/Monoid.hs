module Data.Monoid
  ( Monoid (..), (<>), Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..), First (..), Last (..), Alt (..)
  , Ap (..)
  ) where

import Control.Applicative
import Lamina.Wrappers

newtype First a = First { getFirst :: Maybe a }
  deriving (Eq, Ord, Show, Read, Functor, Applicative, Monad, Foldable, Traversable)
newtype Last a = Last { getLast :: Maybe a }
  deriving (Eq, Ord, Show, Read, Functor, Applicative, Monad, Foldable, Traversable)
newtype Alt f a = Alt { getAlt :: f a }
newtype Ap f a = Ap { getAp :: f a }

instance Semigroup (First a) where First x <> First y = First (x <|> y)
instance Semigroup (Last a) where Last x <> Last y = Last (y <|> x)
instance Alternative f => Semigroup (Alt f a) where Alt x <> Alt y = Alt (x <|> y)
instance (Applicative f, Semigroup a) => Semigroup (Ap f a) where Ap x <> Ap y = Ap (liftA2 (<>) x y)

instance Monoid (First a) where mempty = First Nothing
instance Monoid (Last a) where mempty = Last Nothing
instance Alternative f => Monoid (Alt f a) where mempty = Alt empty
instance (Applicative f, Monoid a) => Monoid (Ap f a) where mempty = Ap (pure mempty)

deriving instance Eq (f a) => Eq (Alt f a)
deriving instance Eq (f a) => Eq (Ap f a)
deriving instance Show (f a) => Show (Alt f a)
deriving instance Show (f a) => Show (Ap f a)

instance Functor f => Functor (Alt f) where fmap f (Alt x) = Alt (fmap f x)
instance Functor f => Functor (Ap f) where fmap f (Ap x) = Ap (fmap f x)
