{-# LANGUAGE MagicHash #-}
-- | Signed integers of a fixed width, which wrap around.
module Data.Int (Int, Int8, Int16, Int32, Int64) where

import Data.Ix
import Lamina.Bits
import Lamina.FixedWidth
import Lamina.Prim
import Lamina.Read (readIntegral)

data Int8 = I8# Int#
data Int16 = I16# Int#
data Int32 = I32# Int#
data Int64 = I64# Int#

-- Int8

instance Eq Int8 where
  x == y = toInteger x == toInteger y

instance Ord Int8 where
  compare x y = compare (toInteger x) (toInteger y)
  x < y = toInteger x < toInteger y
  x <= y = toInteger x <= toInteger y
  x > y = toInteger x > toInteger y
  x >= y = toInteger x >= toInteger y

instance Num Int8 where
  x + y = viaIntegers (+) x y
  x - y = viaIntegers (-) x y
  x * y = viaIntegers multiply32 x y
  abs x = viaInteger abs x
  signum x = viaInteger signum x
  fromInteger (Z# n) = I8# (wrapSigned# 8# n)

instance Bounded Int8 where
  minBound = I8# -128#
  maxBound = I8# 127#

instance Real Int8 where
  toRational x = toRational (toInteger x)

instance Integral Int8 where
  quot x y = dividing quot x y
  div x y = dividing div x y
  rem x y = viaIntegers rem x y
  mod x y = viaIntegers mod x y
  quotRem x y = case rem x y of !r -> (quot x y, r)
  divMod x y = case mod x y of !r -> (div x y, r)
  toInteger (I8# n) = Z# (int2Integer# n)

instance Enum Int8 where
  succ = fixedSucc "Int8"
  pred = fixedPred "Int8"
  toEnum = fixedToEnum "Int8"
  fromEnum = fixedFromEnum "Int8"
  enumFrom from = fixedFromTo from maxBound
  enumFromThen = fixedFromThen
  enumFromTo = fixedFromTo
  enumFromThenTo = fixedFromThenTo

instance Show Int8 where
  showsPrec precedence x = showsPrec precedence (toInteger x)

instance Read Int8 where
  readsPrec = readIntegral

instance Ix Int8 where
  range (low, high) = [low .. high]
  index = fixedIndex
  inRange (low, high) x = low <= x && x <= high

instance Bits Int8 where
  x .&. y = viaIntegers and32 x y
  x .|. y = viaIntegers or32 x y
  xor x y = viaIntegers xor32 x y
  complement x = viaInteger complement x
  shiftL x by = fixedShiftL x by
  shiftR x by = viaInteger (`shiftR` by) x
  rotate x by = fixedRotate x by
  bit = bitDefault
  testBit = testBitDefault
  popCount = fixedPopCount
  bitSizeMaybe _ = Just 8
  isSigned _ = True

instance FiniteBits Int8 where
  finiteBitSize _ = 8
  countLeadingZeros = fixedLeadingZeros
  countTrailingZeros = fixedTrailingZeros

-- Int16

instance Eq Int16 where
  x == y = toInteger x == toInteger y

instance Ord Int16 where
  compare x y = compare (toInteger x) (toInteger y)
  x < y = toInteger x < toInteger y
  x <= y = toInteger x <= toInteger y
  x > y = toInteger x > toInteger y
  x >= y = toInteger x >= toInteger y

instance Num Int16 where
  x + y = viaIntegers (+) x y
  x - y = viaIntegers (-) x y
  x * y = viaIntegers multiply32 x y
  abs x = viaInteger abs x
  signum x = viaInteger signum x
  fromInteger (Z# n) = I16# (wrapSigned# 16# n)

instance Bounded Int16 where
  minBound = I16# -32768#
  maxBound = I16# 32767#

instance Real Int16 where
  toRational x = toRational (toInteger x)

instance Integral Int16 where
  quot x y = dividing quot x y
  div x y = dividing div x y
  rem x y = viaIntegers rem x y
  mod x y = viaIntegers mod x y
  quotRem x y = case rem x y of !r -> (quot x y, r)
  divMod x y = case mod x y of !r -> (div x y, r)
  toInteger (I16# n) = Z# (int2Integer# n)

instance Enum Int16 where
  succ = fixedSucc "Int16"
  pred = fixedPred "Int16"
  toEnum = fixedToEnum "Int16"
  fromEnum = fixedFromEnum "Int16"
  enumFrom from = fixedFromTo from maxBound
  enumFromThen = fixedFromThen
  enumFromTo = fixedFromTo
  enumFromThenTo = fixedFromThenTo

instance Show Int16 where
  showsPrec precedence x = showsPrec precedence (toInteger x)

instance Read Int16 where
  readsPrec = readIntegral

instance Ix Int16 where
  range (low, high) = [low .. high]
  index = fixedIndex
  inRange (low, high) x = low <= x && x <= high

instance Bits Int16 where
  x .&. y = viaIntegers and32 x y
  x .|. y = viaIntegers or32 x y
  xor x y = viaIntegers xor32 x y
  complement x = viaInteger complement x
  shiftL x by = fixedShiftL x by
  shiftR x by = viaInteger (`shiftR` by) x
  rotate x by = fixedRotate x by
  bit = bitDefault
  testBit = testBitDefault
  popCount = fixedPopCount
  bitSizeMaybe _ = Just 16
  isSigned _ = True

instance FiniteBits Int16 where
  finiteBitSize _ = 16
  countLeadingZeros = fixedLeadingZeros
  countTrailingZeros = fixedTrailingZeros

-- Int32

instance Eq Int32 where
  x == y = toInteger x == toInteger y

instance Ord Int32 where
  compare x y = compare (toInteger x) (toInteger y)
  x < y = toInteger x < toInteger y
  x <= y = toInteger x <= toInteger y
  x > y = toInteger x > toInteger y
  x >= y = toInteger x >= toInteger y

instance Num Int32 where
  x + y = viaIntegers (+) x y
  x - y = viaIntegers (-) x y
  x * y = viaIntegers multiply32 x y
  abs x = viaInteger abs x
  signum x = viaInteger signum x
  fromInteger (Z# n) = I32# (wrapSigned# 32# n)

instance Bounded Int32 where
  minBound = I32# -2147483648#
  maxBound = I32# 2147483647#

instance Real Int32 where
  toRational x = toRational (toInteger x)

instance Integral Int32 where
  quot x y = dividing quot x y
  div x y = dividing div x y
  rem x y = viaIntegers rem x y
  mod x y = viaIntegers mod x y
  quotRem x y = case rem x y of !r -> (quot x y, r)
  divMod x y = case mod x y of !r -> (div x y, r)
  toInteger (I32# n) = Z# (int2Integer# n)

instance Enum Int32 where
  succ = fixedSucc "Int32"
  pred = fixedPred "Int32"
  toEnum = fixedToEnum "Int32"
  fromEnum = fixedFromEnum "Int32"
  enumFrom from = fixedFromTo from maxBound
  enumFromThen = fixedFromThen
  enumFromTo = fixedFromTo
  enumFromThenTo = fixedFromThenTo

instance Show Int32 where
  showsPrec precedence x = showsPrec precedence (toInteger x)

instance Read Int32 where
  readsPrec = readIntegral

instance Ix Int32 where
  range (low, high) = [low .. high]
  index = fixedIndex
  inRange (low, high) x = low <= x && x <= high

instance Bits Int32 where
  x .&. y = viaIntegers and32 x y
  x .|. y = viaIntegers or32 x y
  xor x y = viaIntegers xor32 x y
  complement x = viaInteger complement x
  shiftL x by = fixedShiftL x by
  shiftR x by = viaInteger (`shiftR` by) x
  rotate x by = fixedRotate x by
  bit = bitDefault
  testBit = testBitDefault
  popCount = fixedPopCount
  bitSizeMaybe _ = Just 32
  isSigned _ = True

instance FiniteBits Int32 where
  finiteBitSize _ = 32
  countLeadingZeros = fixedLeadingZeros
  countTrailingZeros = fixedTrailingZeros

-- Int64

instance Eq Int64 where
  x == y = toInteger x == toInteger y

instance Ord Int64 where
  compare x y = compare (toInteger x) (toInteger y)
  x < y = toInteger x < toInteger y
  x <= y = toInteger x <= toInteger y
  x > y = toInteger x > toInteger y
  x >= y = toInteger x >= toInteger y

instance Num Int64 where
  x + y = viaIntegers (+) x y
  x - y = viaIntegers (-) x y
  x * y = viaIntegers (*) x y
  abs x = viaInteger abs x
  signum x = viaInteger signum x
  fromInteger (Z# n) = I64# (integer2Int# n)

instance Bounded Int64 where
  minBound = I64# -9223372036854775808#
  maxBound = I64# 9223372036854775807#

instance Real Int64 where
  toRational x = toRational (toInteger x)

instance Integral Int64 where
  quot x y = dividing quot x y
  div x y = dividing div x y
  rem x y = viaIntegers rem x y
  mod x y = viaIntegers mod x y
  quotRem x y = case rem x y of !r -> (quot x y, r)
  divMod x y = case mod x y of !r -> (div x y, r)
  toInteger (I64# n) = Z# (int2Integer# n)

instance Enum Int64 where
  succ = fixedSucc "Int64"
  pred = fixedPred "Int64"
  toEnum = fixedToEnum "Int64"
  fromEnum = fixedFromEnum "Int64"
  enumFrom from = fixedFromTo from maxBound
  enumFromThen = fixedFromThen
  enumFromTo = fixedFromTo
  enumFromThenTo = fixedFromThenTo

instance Show Int64 where
  showsPrec precedence x = showsPrec precedence (toInteger x)

instance Read Int64 where
  readsPrec = readIntegral

instance Ix Int64 where
  range (low, high) = [low .. high]
  index = fixedIndex
  inRange (low, high) x = low <= x && x <= high

instance Bits Int64 where
  x .&. y = viaIntegers (.&.) x y
  x .|. y = viaIntegers (.|.) x y
  xor x y = viaIntegers xor x y
  complement x = viaInteger complement x
  shiftL x by = fixedShiftL x by
  shiftR x by = viaInteger (`shiftR` by) x
  rotate x by = fixedRotate x by
  bit = bitDefault
  testBit = testBitDefault
  popCount = fixedPopCount
  bitSizeMaybe _ = Just 64
  isSigned _ = True

instance FiniteBits Int64 where
  finiteBitSize _ = 64
  countLeadingZeros = fixedLeadingZeros
  countTrailingZeros = fixedTrailingZeros
