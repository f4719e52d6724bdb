{-# LANGUAGE GADTs, KindSignatures #-}
-- Indices made of empty types.
module Case where

import Data.Kind (Type)

data Z
data S n

data Vec :: Type -> Type -> Type where
  Nil :: Vec Z a
  Cons :: a -> Vec n a -> Vec (S n) a

rest :: Vec (S n) a -> Vec n a
rest (Cons _ xs) = xs

zipVec :: Vec n a -> Vec n b -> Vec n (a, b)
zipVec Nil Nil = Nil
zipVec (Cons x xs) (Cons y ys) = Cons (x, y) (zipVec xs ys)

instance Functor (Vec n) where
  fmap _ Nil = Nil
  fmap f (Cons x xs) = let y = f x in Cons y (fmap f xs)
