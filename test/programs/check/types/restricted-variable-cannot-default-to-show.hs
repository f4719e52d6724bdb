-- Defaulting needs a numeric class.
module Case where

one :: Int
one = 1

render = show
