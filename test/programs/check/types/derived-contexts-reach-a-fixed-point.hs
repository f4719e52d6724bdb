-- Mutually recursive types pass constraints to each other, and phantoms need none.
module Case where

data Even a b = Stop | Even a (Odd a b) deriving (Eq, Ord, Show)

data Odd a b = Odd b (Even b a) deriving (Eq, Ord, Show)

data Tag t = Tag deriving (Eq, Show)

use :: Tag (Int -> Int) -> String
use t = show t ++ show (Even 'a' (Odd True Stop) < Stop)
