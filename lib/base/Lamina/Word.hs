{-# LANGUAGE NoImplicitPrelude, MagicHash #-}
-- | The Prelude's unsigned integer, of 64 bits.
module Lamina.Word () where

import Lamina.Base
import Lamina.FixedWidth
import Lamina.Num
import Lamina.Prim
import Lamina.Read
import Lamina.Show

instance Eq Word where
  x == y = toInteger x == toInteger y

instance Ord Word where
  compare x y = compare (toInteger x) (toInteger y)
  x < y = toInteger x < toInteger y
  x <= y = toInteger x <= toInteger y
  x > y = toInteger x > toInteger y
  x >= y = toInteger x >= toInteger y

instance Num Word where
  x + y = viaIntegers (+) x y
  x - y = viaIntegers (-) x y
  x * y = viaIntegers (*) x y
  abs x = x
  signum x = viaInteger signum x
  fromInteger (Z# n) = W# (integer2Word# n)

instance Bounded Word where
  minBound = W# 0##
  maxBound = W# 18446744073709551615##

instance Real Word where
  toRational x = toRational (toInteger x)

instance Integral Word where
  quot x y = viaIntegers quot x y
  div x y = viaIntegers div x y
  rem x y = viaIntegers rem x y
  mod x y = viaIntegers mod x y
  quotRem x y = case rem x y of !r -> (quot x y, r)
  divMod x y = case mod x y of !r -> (div x y, r)
  toInteger (W# n) = Z# (word2Integer# n)

instance Enum Word where
  succ = fixedSucc "Word"
  pred = fixedPred "Word"
  toEnum = fixedToEnum "Word"
  fromEnum = fixedFromEnum "Word"
  enumFrom from = fixedFromTo from maxBound
  enumFromThen = fixedFromThen
  enumFromTo = fixedFromTo
  enumFromThenTo = fixedFromThenTo

instance Show Word where
  showsPrec precedence x = showsPrec precedence (toInteger x)

instance Read Word where
  readsPrec = readIntegral
