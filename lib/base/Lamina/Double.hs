{-# LANGUAGE NoImplicitPrelude, MagicHash #-}
-- | 64-bit floating point, which is JavaScript's own number.
module Lamina.Double where

import Lamina.Base
import Lamina.Num
import Lamina.Prim
import Lamina.Ratio

foreign import prim "doubleExp" expDouble# :: Double# -> Double#
foreign import prim "doubleLog" logDouble# :: Double# -> Double#
foreign import prim "doubleSin" sinDouble# :: Double# -> Double#
foreign import prim "doubleCos" cosDouble# :: Double# -> Double#
foreign import prim "doubleTan" tanDouble# :: Double# -> Double#
foreign import prim "doubleAsin" asinDouble# :: Double# -> Double#
foreign import prim "doubleAcos" acosDouble# :: Double# -> Double#
foreign import prim "doubleAtan" atanDouble# :: Double# -> Double#
foreign import prim "doubleSinh" sinhDouble# :: Double# -> Double#
foreign import prim "doubleCosh" coshDouble# :: Double# -> Double#
foreign import prim "doubleTanh" tanhDouble# :: Double# -> Double#
foreign import prim "doubleAsinh" asinhDouble# :: Double# -> Double#
foreign import prim "doubleAcosh" acoshDouble# :: Double# -> Double#
foreign import prim "doubleAtanh" atanhDouble# :: Double# -> Double#
foreign import prim "doubleLog1p" log1pDouble# :: Double# -> Double#
foreign import prim "doubleExpm1" expm1Double# :: Double# -> Double#
foreign import prim "doublePower" (**##) :: Double# -> Double# -> Double#
foreign import prim "doubleTruncate" truncateDouble# :: Double# -> Integer#
foreign import prim "doubleFloor" floorDouble# :: Double# -> Integer#
foreign import prim "doubleCeiling" ceilingDouble# :: Double# -> Integer#
foreign import prim "doubleRound" roundDouble# :: Double# -> Integer#
foreign import prim "integerToDouble" integer2Double# :: Integer# -> Double#
foreign import prim "ratioToDouble" ratio2Double# :: Integer# -> Integer# -> Double#
foreign import prim "encodeDouble" encodeDouble# :: Integer# -> Int# -> Double#

instance Eq Double where
  D# x == D# y = isTrue# (x ==## y)
  D# x /= D# y = isTrue# (x /=## y)

instance Ord Double where
  compare (D# x) (D# y) = if isTrue# (x <## y) then LT else if isTrue# (x ==## y) then EQ else GT
  D# x < D# y = isTrue# (x <## y)
  D# x <= D# y = isTrue# (x <=## y)
  D# x > D# y = isTrue# (x >## y)
  D# x >= D# y = isTrue# (x >=## y)
  max (D# x) (D# y) = if isTrue# (x <=## y) then D# y else D# x
  min (D# x) (D# y) = if isTrue# (x <=## y) then D# x else D# y

instance Num Double where
  D# x + D# y = D# (x +## y)
  D# x - D# y = D# (x -## y)
  D# x * D# y = D# (x *## y)
  negate (D# x) = D# (negateDouble# x)
  abs (D# x) = D# (fabsDouble# x)
  signum x = if x > 0 then 1 else if x < 0 then -1 else x
  fromInteger (Z# n) = D# (integer2Double# n)

instance Real Double where
  toRational = doubleToRational
  toFractional x = fromDouble x

instance Fractional Double where
  D# x / D# y = D# (x /## y)
  recip x = 1 / x
  fromRational (Z# top :% Z# bottom) = D# (ratio2Double# top bottom)
  fromDouble x = x

instance RealFrac Double where
  properFraction x = case truncate x of whole -> (fromInteger whole, if x == 0 then 0 else x - fromInteger whole)
  truncate (D# x) = fromInteger (Z# (truncateDouble# x))
  floor (D# x) = fromInteger (Z# (floorDouble# x))
  ceiling (D# x) = fromInteger (Z# (ceilingDouble# x))
  round (D# x) = fromInteger (Z# (roundDouble# x))

instance Floating Double where
  pi = D# 3.141592653589793##
  sqrt (D# x) = D# (sqrtDouble# x)
  D# x ** D# y = D# (x **## y)
  exp (D# x) = D# (expDouble# x)
  log (D# x) = D# (logDouble# x)
  sin (D# x) = D# (sinDouble# x)
  cos (D# x) = D# (cosDouble# x)
  tan (D# x) = D# (tanDouble# x)
  asin (D# x) = D# (asinDouble# x)
  acos (D# x) = D# (acosDouble# x)
  atan (D# x) = D# (atanDouble# x)
  sinh (D# x) = D# (sinhDouble# x)
  cosh (D# x) = D# (coshDouble# x)
  tanh (D# x) = D# (tanhDouble# x)
  asinh (D# x) = D# (asinhDouble# x)
  acosh (D# x) = D# (acoshDouble# x)
  atanh (D# x) = D# (atanhDouble# x)
  log1p (D# x) = D# (log1pDouble# x)
  expm1 (D# x) = D# (expm1Double# x)
  log1pexp x = if x <= 18 then log1p (exp x) else x + exp (negate x)
  log1mexp x = if x > negate (log 2) then log (negate (expm1 x)) else log1p (negate (exp x))

instance RealFloat Double where
  floatRadix _ = 2
  floatDigits _ = 53
  floatRange _ = (-1021, 1024)
  decodeFloat (D# x) = decodeDouble# x
  encodeFloat (Z# digits) (I# power) = D# (encodeDouble# digits power)
  isNaN x = x /= x
  isInfinite x = abs x == 1 / 0
  isDenormalized x = x /= 0 && abs x < D# 2.2250738585072014e-308##
  isNegativeZero x = x == 0 && 1 / x < 0
  isIEEE _ = True

instance Enum Double where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromIntegral
  fromEnum = truncate
  enumFrom = fractionalFrom
  enumFromThen = fractionalFromThen
  enumFromTo = fractionalFromTo
  enumFromThenTo = fractionalFromThenTo
