{-# LANGUAGE ScopedTypeVariables #-}
-- Signatures, instances, classes and patterns bind type variables.
module Case where

twice :: forall a. [a] -> [a]
twice xs = ys ++ ys
  where
    ys :: [a]
    ys = xs

first (x :: a, _ :: b) = (x :: a)

whole :: Int -> Int
whole (n :: t) = n + (1 :: t)

class Sized a where
  size :: a -> Int
  sizes :: [a] -> [Int]
  sizes xs = map (size :: a -> Int) xs

instance Sized a => Sized [a] where
  size xs = sum (map (size :: a -> Int) xs)
