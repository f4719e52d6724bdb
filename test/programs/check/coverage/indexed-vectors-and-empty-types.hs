{-# LANGUAGE GADTs, EmptyCase #-}
-- Type equalities reach through nested patterns, and emptiness through nested strict fields.
module M where

import Data.Void

data Z
data S n

data Vec n a where
  Nil  :: Vec Z a
  Cons :: a -> Vec n a -> Vec (S n) a

data Equal a b where
  Refl :: Equal a a

second :: Vec (S (S n)) a -> a
second (Cons _ (Cons x _)) = x

third :: Vec (S (S n)) a -> a
third (Cons _ (Cons _ (Cons x _))) = x

pairs :: Vec n a -> Vec n b -> Int
pairs Nil         Nil         = 0
pairs (Cons _ xs) (Cons _ ys) = 1 + pairs xs ys

unequal :: Equal Int Bool -> a
unequal proof = case proof of {}

perhapsEqual :: Equal a Bool -> b
perhapsEqual proof = case proof of {}

cyclic :: Equal n (S n) -> a
cyclic proof = case proof of {}

data Strict a = Strict !a
data Choice a b = This !a | That !b

deep :: Choice Int (Strict (Strict Void)) -> Int
deep (This n) = n

spare :: Choice Int Void -> Int
spare (This n) = n
spare (That _) = 0

byProof :: Choice Int (Equal Int Bool) -> Int
byProof (This n) = n

lazyArgument :: Void -> Int
lazyArgument _ = 0

data Shape a where
  Round :: { radius :: Int } -> Shape Int
  Flat  :: Shape Bool

grow :: Shape Int -> Shape Int
grow shape = shape { radius = 1 }
