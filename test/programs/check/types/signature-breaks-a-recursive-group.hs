-- A signature takes its binding out of the group, so the rest is generalised first.
module Case where

f :: Eq a => a -> Bool
f x = x == x || g True

g y = y <= y || f True

use = g 'c'
