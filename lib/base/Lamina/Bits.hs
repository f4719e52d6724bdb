{-# LANGUAGE MagicHash #-}
-- | Numbers as strings of bits.
module Lamina.Bits where

import Lamina.Base (ArithException (..), arithmeticFail)
import Lamina.FixedWidth
import Lamina.Prim

infixl 8 `shift`, `rotate`, `shiftL`, `shiftR`, `rotateL`, `rotateR`
infixl 7 .&.
infixl 6 `xor`
infixl 5 .|.

class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a
  shift, shiftL, shiftR, unsafeShiftL, unsafeShiftR, rotate, rotateL, rotateR :: a -> Int -> a
  setBit, clearBit, complementBit :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize, popCount :: a -> Int
  isSigned :: a -> Bool
  shift x by = if by < 0 then shiftR x (negate by) else shiftL x by
  shiftL x by = shift x by
  shiftR x by = shift x (negate by)
  unsafeShiftL x by = shiftL x by
  unsafeShiftR x by = shiftR x by
  rotate x by = if by < 0 then rotateR x (negate by) else rotateL x by
  rotateL x by = rotate x by
  rotateR x by = rotate x (negate by)
  setBit x at = x .|. bit at
  clearBit x at = x .&. complement (bit at)
  complementBit x at = x `xor` bit at
  zeroBits = clearBit (bit 0) 0
  bitSize x = maybe (error "bitSize is undefined") id (bitSizeMaybe x)
  {-# MINIMAL (.&.), (.|.), xor, complement, (shift | (shiftL, shiftR)), (rotate | (rotateL, rotateR)),
              bitSizeMaybe, isSigned, testBit, bit, popCount #-}

class Bits a => FiniteBits a where
  finiteBitSize, countLeadingZeros, countTrailingZeros :: a -> Int
  countLeadingZeros x = length (takeWhile (not . testBit x) [finiteBitSize x - 1, finiteBitSize x - 2 .. 0])
  countTrailingZeros x = length (takeWhile (not . testBit x) [0 .. finiteBitSize x - 1])
  {-# MINIMAL finiteBitSize #-}

bitDefault :: (Bits a, Num a) => Int -> a
bitDefault at = shiftL 1 at
{-# INLINE bitDefault #-}

testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
testBitDefault x at = x .&. bit at /= 0
{-# INLINE testBitDefault #-}

popCountDefault :: (Bits a, Num a) => a -> Int
popCountDefault x = length (takeWhile (/= 0) (iterate (\rest -> rest .&. (rest - 1)) x))

toIntegralSized :: (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b
toIntegralSized x
  | x < 0 && not (isSigned converted) || toInteger converted /= toInteger x = Nothing
  | otherwise = Just converted
  where converted = fromIntegral x

foreign import prim "integerAnd" andInteger# :: Integer# -> Integer# -> Integer#
foreign import prim "integerOr" orInteger# :: Integer# -> Integer# -> Integer#
foreign import prim "integerXor" xorInteger# :: Integer# -> Integer# -> Integer#
foreign import prim "shiftLeft" shiftLeft# :: Integer# -> Int# -> Integer#
foreign import prim "shiftRight" shiftRight# :: Integer# -> Int# -> Integer#
foreign import prim "bitLength" bitLength# :: Integer# -> Int#
foreign import prim "countOnes" countOnes# :: Integer# -> Int#

instance Bits Integer where
  Z# x .&. Z# y = Z# (andInteger# x y)
  Z# x .|. Z# y = Z# (orInteger# x y)
  xor (Z# x) (Z# y) = Z# (xorInteger# x y)
  complement x = -1 - x
  shiftL (Z# x) (I# by) = if I# by < 0 then arithmeticFail Overflow else Z# (shiftLeft# x by)
  shiftR (Z# x) (I# by) = if I# by < 0 then arithmeticFail Overflow else Z# (shiftRight# x by)
  rotate = shift
  bit = bitDefault
  testBit x at = odd (shiftR x at)
  popCount n@(Z# x) = if n < 0 then negate (popCount (negate n)) else I# (countOnes# x)
  bitSizeMaybe _ = Nothing
  isSigned _ = True

-- What the types of a fixed width share

fixedShiftL, fixedRotate :: (Integral a, FiniteBits a) => a -> Int -> a
fixedShiftL x by
  | by >= finiteBitSize x = 0
  | finiteBitSize x <= 32 && by >= 0 = viaInteger (`shiftLeft32` toInteger by) x
  | otherwise = viaInteger (`shiftL` by) x
fixedRotate x by = shiftL x left .|. fromInteger (shiftR (unsigned x) (finiteBitSize x - left))
  where left = by `mod` finiteBitSize x
{-# INLINE fixedShiftL #-}
{-# INLINE fixedRotate #-}

fixedPopCount, fixedLeadingZeros, fixedTrailingZeros :: (Integral a, FiniteBits a) => a -> Int
fixedPopCount x = popCount (unsigned x)
fixedLeadingZeros x = case unsigned x of Z# n -> finiteBitSize x - I# (bitLength# n)
fixedTrailingZeros x = if x == 0 then finiteBitSize x else popCount (xor (toInteger x) (toInteger x - 1)) - 1
{-# INLINE fixedPopCount #-}
{-# INLINE fixedLeadingZeros #-}
{-# INLINE fixedTrailingZeros #-}

-- | The number that the same bits would spell without a sign.
unsigned :: (Integral a, FiniteBits a) => a -> Integer
unsigned x = if x < 0 then toInteger x + bit (finiteBitSize x) else toInteger x
{-# INLINE unsigned #-}

instance Bits Int where
  I# x .&. I# y = I# (andI# x y)
  I# x .|. I# y = I# (orI# x y)
  xor (I# x) (I# y) = I# (xorI# x y)
  complement x = -1 - x
  shiftL x by = fixedShiftL x by
  shiftR x by = viaInteger (`shiftR` by) x
  rotate x by = fixedRotate x by
  bit = bitDefault
  testBit = testBitDefault
  popCount = fixedPopCount
  bitSizeMaybe _ = Just 64
  isSigned _ = True

instance FiniteBits Int where
  finiteBitSize _ = 64
  countLeadingZeros = fixedLeadingZeros
  countTrailingZeros = fixedTrailingZeros

instance Bits Word where
  x .&. y = viaIntegers (.&.) x y
  x .|. y = viaIntegers (.|.) x y
  xor x y = viaIntegers xor x y
  complement x = maxBound - x
  shiftL x by = fixedShiftL x by
  shiftR x by = viaInteger (`shiftR` by) x
  rotate x by = fixedRotate x by
  bit = bitDefault
  testBit = testBitDefault
  popCount = fixedPopCount
  bitSizeMaybe _ = Just 64
  isSigned _ = False

instance FiniteBits Word where
  finiteBitSize _ = 64
  countLeadingZeros = fixedLeadingZeros
  countTrailingZeros = fixedTrailingZeros

instance Bits Bool where
  (.&.) = (&&)
  (.|.) = (||)
  xor = (/=)
  complement = not
  shift x by = x && by == 0
  rotate x _ = x
  bit at = at == 0
  testBit x at = x && at == 0
  popCount = fromEnum
  bitSizeMaybe _ = Just 1
  isSigned _ = False

instance FiniteBits Bool where
  finiteBitSize _ = 1
