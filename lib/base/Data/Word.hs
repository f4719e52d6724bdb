{-# LANGUAGE MagicHash #-}
-- | Unsigned integers of a fixed width, which wrap around.
module Data.Word
  ( Word, Word8, Word16, Word32, Word64
  , byteSwap16, byteSwap32, byteSwap64, bitReverse8, bitReverse16, bitReverse32, bitReverse64
  ) where

import Data.Ix
import Lamina.Bits
import Lamina.FixedWidth
import Lamina.Prim
import Lamina.Read (readIntegral)

data Word8 = W8# Word#
data Word16 = W16# Word#
data Word32 = W32# Word#
data Word64 = W64# Word#

byteSwap16 :: Word16 -> Word16
byteSwap16 = reverseGroups 8

byteSwap32 :: Word32 -> Word32
byteSwap32 = reverseGroups 8

byteSwap64 :: Word64 -> Word64
byteSwap64 = reverseGroups 8

bitReverse8 :: Word8 -> Word8
bitReverse8 = reverseGroups 1

bitReverse16 :: Word16 -> Word16
bitReverse16 = reverseGroups 1

bitReverse32 :: Word32 -> Word32
bitReverse32 = reverseGroups 1

bitReverse64 :: Word64 -> Word64
bitReverse64 = reverseGroups 1

reverseGroups :: (FiniteBits a, Num a) => Int -> a -> a
reverseGroups width x = foldl append 0 [0, width .. finiteBitSize x - width]
  where append sofar at = shiftL sofar width .|. shiftR x at .&. (bit width - 1)

-- Word8

instance Eq Word8 where
  x == y = toInteger x == toInteger y

instance Ord Word8 where
  compare x y = compare (toInteger x) (toInteger y)
  x < y = toInteger x < toInteger y
  x <= y = toInteger x <= toInteger y
  x > y = toInteger x > toInteger y
  x >= y = toInteger x >= toInteger y

instance Num Word8 where
  x + y = viaIntegers (+) x y
  x - y = viaIntegers (-) x y
  x * y = viaIntegers multiply32 x y
  abs x = x
  signum x = viaInteger signum x
  fromInteger (Z# n) = W8# (wrapUnsigned# 8# n)

instance Bounded Word8 where
  minBound = W8# 0##
  maxBound = W8# 255##

instance Real Word8 where
  toRational x = toRational (toInteger x)

instance Integral Word8 where
  quot x y = viaIntegers quot x y
  div x y = viaIntegers div x y
  rem x y = viaIntegers rem x y
  mod x y = viaIntegers mod x y
  quotRem x y = case rem x y of !r -> (quot x y, r)
  divMod x y = case mod x y of !r -> (div x y, r)
  toInteger (W8# n) = Z# (word2Integer# n)

instance Enum Word8 where
  succ = fixedSucc "Word8"
  pred = fixedPred "Word8"
  toEnum = fixedToEnum "Word8"
  fromEnum = fixedFromEnum "Word8"
  enumFrom from = fixedFromTo from maxBound
  enumFromThen = fixedFromThen
  enumFromTo = fixedFromTo
  enumFromThenTo = fixedFromThenTo

instance Show Word8 where
  showsPrec precedence x = showsPrec precedence (toInteger x)

instance Read Word8 where
  readsPrec = readIntegral

instance Ix Word8 where
  range (low, high) = [low .. high]
  index = fixedIndex
  inRange (low, high) x = low <= x && x <= high

instance Bits Word8 where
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
  isSigned _ = False

instance FiniteBits Word8 where
  finiteBitSize _ = 8
  countLeadingZeros = fixedLeadingZeros
  countTrailingZeros = fixedTrailingZeros

-- Word16

instance Eq Word16 where
  x == y = toInteger x == toInteger y

instance Ord Word16 where
  compare x y = compare (toInteger x) (toInteger y)
  x < y = toInteger x < toInteger y
  x <= y = toInteger x <= toInteger y
  x > y = toInteger x > toInteger y
  x >= y = toInteger x >= toInteger y

instance Num Word16 where
  x + y = viaIntegers (+) x y
  x - y = viaIntegers (-) x y
  x * y = viaIntegers multiply32 x y
  abs x = x
  signum x = viaInteger signum x
  fromInteger (Z# n) = W16# (wrapUnsigned# 16# n)

instance Bounded Word16 where
  minBound = W16# 0##
  maxBound = W16# 65535##

instance Real Word16 where
  toRational x = toRational (toInteger x)

instance Integral Word16 where
  quot x y = viaIntegers quot x y
  div x y = viaIntegers div x y
  rem x y = viaIntegers rem x y
  mod x y = viaIntegers mod x y
  quotRem x y = case rem x y of !r -> (quot x y, r)
  divMod x y = case mod x y of !r -> (div x y, r)
  toInteger (W16# n) = Z# (word2Integer# n)

instance Enum Word16 where
  succ = fixedSucc "Word16"
  pred = fixedPred "Word16"
  toEnum = fixedToEnum "Word16"
  fromEnum = fixedFromEnum "Word16"
  enumFrom from = fixedFromTo from maxBound
  enumFromThen = fixedFromThen
  enumFromTo = fixedFromTo
  enumFromThenTo = fixedFromThenTo

instance Show Word16 where
  showsPrec precedence x = showsPrec precedence (toInteger x)

instance Read Word16 where
  readsPrec = readIntegral

instance Ix Word16 where
  range (low, high) = [low .. high]
  index = fixedIndex
  inRange (low, high) x = low <= x && x <= high

instance Bits Word16 where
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
  isSigned _ = False

instance FiniteBits Word16 where
  finiteBitSize _ = 16
  countLeadingZeros = fixedLeadingZeros
  countTrailingZeros = fixedTrailingZeros

-- Word32

instance Eq Word32 where
  x == y = toInteger x == toInteger y

instance Ord Word32 where
  compare x y = compare (toInteger x) (toInteger y)
  x < y = toInteger x < toInteger y
  x <= y = toInteger x <= toInteger y
  x > y = toInteger x > toInteger y
  x >= y = toInteger x >= toInteger y

instance Num Word32 where
  x + y = viaIntegers (+) x y
  x - y = viaIntegers (-) x y
  x * y = viaIntegers multiply32 x y
  abs x = x
  signum x = viaInteger signum x
  fromInteger (Z# n) = W32# (wrapUnsigned# 32# n)

instance Bounded Word32 where
  minBound = W32# 0##
  maxBound = W32# 4294967295##

instance Real Word32 where
  toRational x = toRational (toInteger x)

instance Integral Word32 where
  quot x y = viaIntegers quot x y
  div x y = viaIntegers div x y
  rem x y = viaIntegers rem x y
  mod x y = viaIntegers mod x y
  quotRem x y = case rem x y of !r -> (quot x y, r)
  divMod x y = case mod x y of !r -> (div x y, r)
  toInteger (W32# n) = Z# (word2Integer# n)

instance Enum Word32 where
  succ = fixedSucc "Word32"
  pred = fixedPred "Word32"
  toEnum = fixedToEnum "Word32"
  fromEnum = fixedFromEnum "Word32"
  enumFrom from = fixedFromTo from maxBound
  enumFromThen = fixedFromThen
  enumFromTo = fixedFromTo
  enumFromThenTo = fixedFromThenTo

instance Show Word32 where
  showsPrec precedence x = showsPrec precedence (toInteger x)

instance Read Word32 where
  readsPrec = readIntegral

instance Ix Word32 where
  range (low, high) = [low .. high]
  index = fixedIndex
  inRange (low, high) x = low <= x && x <= high

instance Bits Word32 where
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
  isSigned _ = False

instance FiniteBits Word32 where
  finiteBitSize _ = 32
  countLeadingZeros = fixedLeadingZeros
  countTrailingZeros = fixedTrailingZeros

-- Word64

instance Eq Word64 where
  x == y = toInteger x == toInteger y

instance Ord Word64 where
  compare x y = compare (toInteger x) (toInteger y)
  x < y = toInteger x < toInteger y
  x <= y = toInteger x <= toInteger y
  x > y = toInteger x > toInteger y
  x >= y = toInteger x >= toInteger y

instance Num Word64 where
  x + y = viaIntegers (+) x y
  x - y = viaIntegers (-) x y
  x * y = viaIntegers (*) x y
  abs x = x
  signum x = viaInteger signum x
  fromInteger (Z# n) = W64# (integer2Word# n)

instance Bounded Word64 where
  minBound = W64# 0##
  maxBound = W64# 18446744073709551615##

instance Real Word64 where
  toRational x = toRational (toInteger x)

instance Integral Word64 where
  quot x y = viaIntegers quot x y
  div x y = viaIntegers div x y
  rem x y = viaIntegers rem x y
  mod x y = viaIntegers mod x y
  quotRem x y = case rem x y of !r -> (quot x y, r)
  divMod x y = case mod x y of !r -> (div x y, r)
  toInteger (W64# n) = Z# (word2Integer# n)

instance Enum Word64 where
  succ = fixedSucc "Word64"
  pred = fixedPred "Word64"
  toEnum = fixedToEnum "Word64"
  fromEnum = fixedFromEnum "Word64"
  enumFrom from = fixedFromTo from maxBound
  enumFromThen = fixedFromThen
  enumFromTo = fixedFromTo
  enumFromThenTo = fixedFromThenTo

instance Show Word64 where
  showsPrec precedence x = showsPrec precedence (toInteger x)

instance Read Word64 where
  readsPrec = readIntegral

instance Ix Word64 where
  range (low, high) = [low .. high]
  index = fixedIndex
  inRange (low, high) x = low <= x && x <= high

instance Bits Word64 where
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
  isSigned _ = False

instance FiniteBits Word64 where
  finiteBitSize _ = 64
  countLeadingZeros = fixedLeadingZeros
  countTrailingZeros = fixedTrailingZeros
