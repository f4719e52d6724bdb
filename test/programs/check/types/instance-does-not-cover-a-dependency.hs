{-# LANGUAGE FunctionalDependencies, FlexibleInstances #-}
-- The determined type has a variable of its own.
module Case where

class Convert a b | a -> b

instance Convert Int [b]
