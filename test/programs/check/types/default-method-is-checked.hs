-- A default must work for every instance.
module Case where

class Sized a where
  size :: a -> Int
  size x = length x
