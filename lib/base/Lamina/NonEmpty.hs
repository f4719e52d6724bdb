-- | Instances for lists with at least one element.
module Lamina.NonEmpty () where

import Data.Foldable
import Lamina.Base (Applicative (..))
import Lamina.Monoid

deriving instance Eq a => Eq (NonEmpty a)
deriving instance Ord a => Ord (NonEmpty a)
deriving instance Show a => Show (NonEmpty a)
deriving instance Read a => Read (NonEmpty a)

instance Functor NonEmpty where
  fmap f ~(x :| xs) = f x :| map f xs

instance Applicative NonEmpty where
  pure x = x :| []
  functions <*> arguments = functions >>= \f -> fmap f arguments

instance Monad NonEmpty where
  ~(x :| xs) >>= next = let y :| ys = next x in y :| ys ++ concatMap (toList . next) xs

instance Foldable NonEmpty where
  foldr step end ~(x :| xs) = step x (foldr step end xs)
  toList ~(x :| xs) = x : xs

instance Traversable NonEmpty where
  traverse visit ~(x :| xs) = liftA2 (:|) (visit x) (traverse visit xs)
