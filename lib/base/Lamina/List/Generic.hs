-- | List functions that count in any type of number.
module Lamina.List.Generic where

import Lamina.List.Cut

-- | A right fold, so that lazy numbers can measure endless lists.
genericLength :: Num n => [a] -> n
genericLength list = foldr (\_ rest -> 1 + rest) 0 list

genericTake, genericDrop :: Integral n => n -> [a] -> [a]
genericTake count list
  | count > 0, x : xs <- list = x : genericTake (count - 1) xs
  | otherwise = []
genericDrop count list
  | count > 0, _ : xs <- list = genericDrop (count - 1) xs
  | otherwise = list

genericSplitAt :: Integral n => n -> [a] -> ([a], [a])
genericSplitAt count list = if count <= 0 then ([], list) else list `seq` withCut (\cut -> walk cut count list) (,)
  where
    walk cut wanted rest
      | wanted > 0, x : xs <- rest = goOn cut x (walk cut (wanted - 1) xs)
      | otherwise = stopAt cut rest

genericIndex :: Integral n => [a] -> n -> a
genericIndex list position
  | position < 0 && not (null list) = error "List.genericIndex: negative argument."
  | x : _ <- genericDrop position list = x
  | otherwise = error "List.genericIndex: index too large."

genericReplicate :: Integral n => n -> a -> [a]
genericReplicate count x = genericTake count (repeat x)
