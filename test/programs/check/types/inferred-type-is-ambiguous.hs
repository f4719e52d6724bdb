{-# LANGUAGE MultiParamTypeClasses, FlexibleContexts #-}
-- An inferred context is held to the same rule as a written one.
module Case where

class Combine a b where
  combine :: a -> b -> Int

bad x = combine x undefined
