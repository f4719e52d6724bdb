{-# LANGUAGE ExistentialQuantification #-}
-- Two matches reveal two types.
module Case where

data Some = forall a. Eq a => Some a

same :: Some -> Some -> Bool
same (Some x) (Some y) = x == y
