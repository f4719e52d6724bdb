{-# LANGUAGE FunctionalDependencies #-}
-- Two instances give one type two answers.
module Case where

class Convert a b | a -> b
instance Convert Int Bool
instance Convert Int Char
