{-# LANGUAGE RankNTypes, ScopedTypeVariables, ViewPatterns #-}
-- An annotation or a view may use an argument at a less general type.
module Case where

annotated :: (forall a. a -> a) -> Int
annotated (f :: forall b. [b] -> [b]) = length (f "a") + length (f [()])

viewed :: (forall a. [a]) -> Int
viewed (length -> n) = n
