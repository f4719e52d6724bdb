-- A class's methods and superclasses give its variable's kind.
module Case where

class Functor f => Pointed f where
  point :: a -> f a

newtype Fix f = Fix (f (Fix f))

class Trans t where
  up :: Monad m => m a -> t m a

bad :: Pointed f => f -> Int
bad _ = 0
