{-# LANGUAGE FlexibleInstances #-}
-- A general instance is not chosen while a specific one could apply.
module Case where

class C a where
  op :: a -> Int

instance C [a] where
  op _ = 0

instance {-# OVERLAPPING #-} C [Char] where
  op _ = 1

good = op "x"

bad :: [a] -> Int
bad = op
