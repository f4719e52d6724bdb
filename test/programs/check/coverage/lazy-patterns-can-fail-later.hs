-- A lazy pattern always matches, but is warned of like a pattern binding when its inside can fail.
module M where

second :: Bool -> Maybe Int -> Int
second True _ = 0
second False ~(Just n) = n

nested :: (Int, [Int]) -> Int
nested pair =
  case pair of
    (a, ~(b : _)) -> a + b

bound :: Maybe Int -> Int
bound m = n
  where ~(Just n) = m

total :: (Int, (Int, Int)) -> Int
total ~(a, ~(b, c)) = a + b + c
