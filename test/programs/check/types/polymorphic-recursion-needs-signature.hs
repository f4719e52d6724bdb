-- Without a signature a function is monomorphic in its own body.
module Case where

data Nest a = Flat a | Deep (Nest [a])

depth (Flat _) = 0
depth (Deep n) = 1 + depth n
