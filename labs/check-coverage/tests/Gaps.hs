module Gaps where

data Colour = Red | Green | Blue

short :: [Int] -> Int
short [] = 0
short [x] = x
short [] = 1

sign :: Int -> Int
sign 0 = 0
sign n | n > 0 = 1

mix :: (Colour, Bool) -> Int
mix (Red, _) = 1
mix (_, True) = 2
mix (Green, _) = 3
mix (Blue, b) | odd (fromEnum b) = 4 | otherwise = 5

mix (_, False) = 6
