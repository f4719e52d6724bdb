{-# LANGUAGE DuplicateRecordFields #-}
-- Neither the fields nor a type say which record is meant.
module Case where

data A = A { size :: Int }
data B = B { size :: Int }

bad r = r { size = 1 }
