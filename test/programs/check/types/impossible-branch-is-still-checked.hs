{-# LANGUAGE GADTs #-}
-- A branch that cannot be reached gains nothing from its impossible equality.
module M where

data Tag a where
  Number :: Tag Int
  Truth :: Bool -> Tag Bool

uses :: Tag Int -> Int
uses (Truth b) = b
