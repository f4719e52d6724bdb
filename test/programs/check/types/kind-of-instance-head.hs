-- Functor wants a type constructor.
module Case where

data Coin = Heads | Tails

instance Functor Coin
