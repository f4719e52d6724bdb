{-# OPTIONS_GHC -Wno-missing-methods #-}
module Numeric.Natural where

newtype Natural = Natural Int deriving (Eq, Show)

instance Num Natural where
  fromInteger = Natural . fromInteger
  negate = id
