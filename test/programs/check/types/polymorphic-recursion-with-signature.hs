-- With a signature a function may call itself at another type.
module Case where

data Nest a = Flat a | Deep (Nest [a])

depth :: Nest a -> Int
depth (Flat _) = 0
depth (Deep n) = 1 + depth n
