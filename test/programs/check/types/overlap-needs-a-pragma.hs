{-# LANGUAGE FlexibleInstances #-}
-- Two matching instances are an error where they are used.
module Case where

class C a where
  op :: a -> Int

instance C [a] where
  op _ = 0

instance C [Char] where
  op _ = 1

good = op [True]

bad = op "x"
