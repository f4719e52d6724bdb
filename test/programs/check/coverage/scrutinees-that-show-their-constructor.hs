-- A scrutinee that is a constructor application or a literal has only that shape.
module M where

built :: Int -> Int
built n = case Just n of
  Just m -> m

impossible :: Int -> Int
impossible n = case Left n of
  Left m  -> m
  Right m -> m

sameTwice :: Bool -> Int
sameTwice b = case (b, b) of
  (True, True)   -> 1
  (False, False) -> 0

afterClause :: [a] -> [b] -> Int
afterClause [] _  = 0
afterClause xs ys = case (xs, ys) of
  (_ : _, [])    -> 1
  (_ : _, _ : _) -> 2

number :: Int
number = case 3 :: Int of
  3 -> 0

word :: Int
word = case "ab" of
  'a' : _ -> 0

list :: Int -> Int
list n = case [n, n] of
  [a, b] -> a + b

binding :: Int
binding = n where Just n = Just 1

conditional :: Int
conditional = if True then 1 else 2
