-- An equation has more patterns than its signature has arrows.
module Case where

bad :: Int -> Int
bad x y = x
