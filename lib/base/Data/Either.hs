{-# LANGUAGE NoImplicitPrelude #-}
-- | A value of one of two types.
module Data.Either (Either (..), either, lefts, rights, partitionEithers, isLeft, isRight, fromLeft, fromRight) where

import Data.Foldable
import Data.Traversable
import Lamina.Base
import Lamina.List.Deal
import Lamina.Monoid
import Lamina.Prim
import Lamina.Read
import Lamina.Show

data Either a b = Left a | Right b deriving (Eq, Ord, Show, Read)

either :: (a -> c) -> (b -> c) -> Either a b -> c
either onLeft _ (Left x) = onLeft x
either _ onRight (Right y) = onRight y

lefts :: [Either a b] -> [a]
lefts values = [x | Left x <- values]

rights :: [Either a b] -> [b]
rights values = [y | Right y <- values]

partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers values = case deal isLeft values of (failures, successes) -> (lefts failures, rights successes)

isLeft, isRight :: Either a b -> Bool
isLeft = either (const True) (const False)
isRight = either (const False) (const True)

fromLeft :: a -> Either a b -> a
fromLeft fallback = either id (const fallback)

fromRight :: b -> Either a b -> b
fromRight fallback = either (const fallback) id

instance Functor (Either e) where
  fmap _ (Left e) = Left e
  fmap f (Right x) = Right (f x)

instance Applicative (Either e) where
  pure = Right
  Left e <*> _ = Left e
  Right f <*> argument = fmap f argument
  Left e *> _ = Left e
  Right _ *> second = second

instance Monad (Either e) where
  Left e >>= _ = Left e
  Right x >>= next = next x

instance Foldable (Either e) where
  foldMap = either (const mempty)
  foldr step end = either (const end) (\x -> step x end)

instance Traversable (Either e) where
  traverse _ (Left e) = pure (Left e)
  traverse visit (Right x) = fmap Right (visit x)

instance Semigroup (Either a b) where
  Left _ <> second = second
  first <> _ = first
