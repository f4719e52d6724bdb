{-# LANGUAGE NoImplicitPrelude, MagicHash #-}
-- | 32-bit floating point: each operation is done at 64 bits, then rounded.
module Lamina.Float where

import Lamina.Base
import Lamina.Double ()
import Lamina.Num
import Lamina.Prim
import Lamina.Ratio

foreign import prim "ratioToFloat" ratio2Float# :: Integer# -> Integer# -> Float#
foreign import prim "decodeFloat" decodeFloat# :: Float# -> (Integer, Int)

widen :: Float -> Double
widen (F# x) = D# (float2Double# x)
{-# INLINE widen #-}

narrow :: Double -> Float
narrow (D# x) = F# (double2Float# x)
{-# INLINE narrow #-}

instance Eq Float where
  F# x == F# y = isTrue# (eqFloat# x y)
  F# x /= F# y = isTrue# (neFloat# x y)

instance Ord Float where
  compare (F# x) (F# y) = if isTrue# (ltFloat# x y) then LT else if isTrue# (eqFloat# x y) then EQ else GT
  F# x < F# y = isTrue# (ltFloat# x y)
  F# x <= F# y = isTrue# (leFloat# x y)
  F# x > F# y = isTrue# (gtFloat# x y)
  F# x >= F# y = isTrue# (geFloat# x y)
  max (F# x) (F# y) = if isTrue# (leFloat# x y) then F# y else F# x
  min (F# x) (F# y) = if isTrue# (leFloat# x y) then F# x else F# y

instance Num Float where
  x + y = narrow (widen x + widen y)
  x - y = narrow (widen x - widen y)
  x * y = narrow (widen x * widen y)
  negate x = narrow (negate (widen x))
  abs x = narrow (abs (widen x))
  signum x = narrow (signum (widen x))
  fromInteger n = narrow (fromInteger n)

instance Real Float where
  toRational x = case decodeFloat x of (digits, power) -> scaledRational digits 2 (toInteger power)
  toFractional x = fromDouble (widen x)

instance Fractional Float where
  x / y = narrow (widen x / widen y)
  recip x = 1 / x
  fromRational (Z# top :% Z# bottom) = F# (ratio2Float# top bottom)
  fromDouble = narrow

instance RealFrac Float where
  properFraction x = case properFraction (widen x) of (whole, part) -> (whole, narrow part)
  truncate x = truncate (widen x)
  floor x = floor (widen x)
  ceiling x = ceiling (widen x)
  round x = round (widen x)

instance Floating Float where
  pi = narrow pi
  x ** y = narrow (widen x ** widen y)
  sqrt x = narrow (sqrt (widen x))
  exp x = narrow (exp (widen x))
  log x = narrow (log (widen x))
  sin x = narrow (sin (widen x))
  cos x = narrow (cos (widen x))
  tan x = narrow (tan (widen x))
  asin x = narrow (asin (widen x))
  acos x = narrow (acos (widen x))
  atan x = narrow (atan (widen x))
  sinh x = narrow (sinh (widen x))
  cosh x = narrow (cosh (widen x))
  tanh x = narrow (tanh (widen x))
  asinh x = narrow (asinh (widen x))
  acosh x = narrow (acosh (widen x))
  atanh x = narrow (atanh (widen x))
  log1p x = narrow (log1p (widen x))
  expm1 x = narrow (expm1 (widen x))
  log1pexp x = narrow (log1pexp (widen x))
  log1mexp x = narrow (log1mexp (widen x))

instance RealFloat Float where
  floatRadix _ = 2
  floatDigits _ = 24
  floatRange _ = (-125, 128)
  decodeFloat (F# x) = decodeFloat# x
  encodeFloat digits power = narrow (encodeFloat digits power)
  isNaN x = x /= x
  isInfinite x = isInfinite (widen x)
  isDenormalized x = x /= 0 && abs (widen x) < D# 1.1754943508222875e-38##
  isNegativeZero x = isNegativeZero (widen x)
  isIEEE _ = True

instance Enum Float where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromIntegral
  fromEnum = truncate
  enumFrom = fractionalFrom
  enumFromThen = fractionalFromThen
  enumFromTo = fractionalFromTo
  enumFromThenTo = fractionalFromThenTo
