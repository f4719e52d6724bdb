{-# LANGUAGE ScopedTypeVariables #-}
-- Without a forall an inner `a` is another variable.
module Case where

twice :: [a] -> [a]
twice xs = ys ++ ys
  where
    ys :: [a]
    ys = xs
