-- A constraint is not a type.
module Case where

bad :: Show a -> String
bad _ = ""
