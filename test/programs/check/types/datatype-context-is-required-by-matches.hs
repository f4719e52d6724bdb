{-# LANGUAGE DatatypeContexts #-}
-- Matching needs the datatype context and does not provide it.
module Case where

data Eq a => Set a = Set [a]

size :: Set a -> Int
size (Set xs) = length xs
