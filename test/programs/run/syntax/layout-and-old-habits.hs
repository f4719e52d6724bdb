{-# LANGUAGE Haskell98 #-}
-- Syntax that older programs lean on: tabs, braces, n+k, infix and nested definitions, ignored pragmas.
module Main (main,) where

infixr 5 +++
infixl 9 .:

data (Eq a) => Bag a = Bag [a] | a `With` Int deriving (Eq, Show)

{-# SPECIALISE power :: Int -> Int -> Int #-}
power :: Num a => a -> Int -> a
power _ 0 = 1
power x (n+1) = {-# SCC "step" #-} x * power x n

[] +++ ys = ys
(x:xs) +++ ys = x : xs +++ ys

(f .: g) x y = f (g x y)

xs!n = xs !! n

tabbed x = a + b
	where	a = x
                b = 2

class Sized a where { size :: a -> Int; size _ = 0 ;; }
instance Sized Bool where
instance Sized [a] where size = length

main = do
  print (power 2 10, "ab" +++ "c", (negate .: (+)) 1 2, "xyz"!1, tabbed 1)
  let { a = 1
  ; b = 2 }
  print [size True, size "abc", a, b]
  id $ do
  print (Bag "x", 'y' `With` 3)
  print (let c = 3; d = 4 in c * d, [y | let x = 2, y <- [x, x]], subtract 1 (- 5))
