-- A list cannot be passed to C.
module M where

foreign import ccall "abs" size :: String -> Int
