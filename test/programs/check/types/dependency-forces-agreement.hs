{-# LANGUAGE FunctionalDependencies, FlexibleContexts #-}
-- One container cannot hold two types of element.
module Case where

class Container c e | c -> e where
  insert :: e -> c -> c

bad c = insert True (insert 'x' c)
