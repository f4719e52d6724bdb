-- The operator being defined must be the main one.
module M where

infixl 7 ***

x : xs *** n = x * n
