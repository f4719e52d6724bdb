-- A constrained variable must occur in the type.
module Case where

size :: Show a => Int
size = 1
