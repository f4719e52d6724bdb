-- A function cannot be an argument of an export.
module M where

foreign export ccall twice :: (Int -> Int) -> Int

twice :: (Int -> Int) -> Int
twice f = f (f 0)
