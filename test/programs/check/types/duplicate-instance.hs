-- An instance is both derived and written.
module Case where

data Coin = Heads | Tails deriving Eq
instance Eq Coin where
  _ == _ = True
