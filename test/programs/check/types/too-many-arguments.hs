-- A function is given more arguments than it takes.
module Case where

bad :: Bool
bad = not True False
