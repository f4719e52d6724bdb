{-# LANGUAGE FunctionalDependencies, FlexibleInstances, FlexibleContexts #-}
-- A determined variable need not occur in the type.
module Case where

class Container c e | c -> e where
  empty :: c
  insert :: e -> c -> c

instance Container [a] a where
  empty = []
  insert = (:)

two x y = insert x (insert y empty)

digits :: [Int]
digits = two 1 2

fresh :: Container c e => c
fresh = empty
