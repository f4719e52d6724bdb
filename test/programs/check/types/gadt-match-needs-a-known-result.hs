{-# LANGUAGE GADTs #-}
-- The result of a match on a GADT is not inferred from a branch.
module Case where

data T a where
  I :: T Int

bad I = True
