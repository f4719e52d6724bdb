{-# LANGUAGE GADTs #-}
-- A vector's length cannot change unnoticed.
module Case where

data Z
data S n

data Vec n a where
  Nil :: Vec Z a
  Cons :: a -> Vec n a -> Vec (S n) a

copy :: Vec n a -> Vec n a
copy Nil = Nil
copy (Cons _ xs) = xs
