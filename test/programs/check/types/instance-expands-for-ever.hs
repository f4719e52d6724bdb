{-# LANGUAGE FlexibleContexts, FlexibleInstances, UndecidableInstances #-}
-- The solver gives up on a proof that never ends.
module Case where

class C a where
  op :: a -> Int

instance C [[a]] => C [a] where
  op _ = 0

bad :: Int
bad = op "x"
