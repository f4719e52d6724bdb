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
  fmap f list = withHeadAndTail list (\x xs -> f x :| map f xs)

instance Applicative NonEmpty where
  pure x = x :| []
  functions <*> arguments = functions >>= \f -> fmap f arguments

instance Monad NonEmpty where
  list >>= next =
    withHeadAndTail list (\x xs -> withHeadAndTail (next x) (\y ys -> y :| ys ++ concatMap (toList . next) xs))

instance Foldable NonEmpty where
  foldr step end list = foldr step end (toList list)
  foldl step start list = foldl step start (toList list)
  foldl1 step list = foldl1 step (toList list)
  toList list = withHeadAndTail list (:)
  {-# INLINE foldl #-}
  {-# INLINE foldl1 #-}

instance Traversable NonEmpty where
  traverse visit list = withHeadAndTail list (\x xs -> liftA2 (:|) (visit x) (traverse visit xs))
