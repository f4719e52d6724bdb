-- The first argument of a dynamic import is the function to call.
module M where

foreign import ccall "dynamic" call :: Int -> Int
