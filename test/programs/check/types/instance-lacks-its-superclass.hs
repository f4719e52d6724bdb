-- Ord needs Eq.
module Case where

data Coin = Heads | Tails

instance Ord Coin where
  compare _ _ = EQ
