{-# LANGUAGE GADTs, FlexibleInstances #-}
-- An equality in a context is assumed inside and wanted outside.
module Case where

class Text t where
  text :: t -> String

instance a ~ Char => Text [a] where
  text = id

next :: a ~ Int => a -> a
next n = n + 1

use = (text [], next 2)
