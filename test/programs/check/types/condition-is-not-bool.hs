-- The test of an if is a Bool.
module Case where

bad :: Int -> Int
bad n = if n then 1 else 0
