{-# LANGUAGE NoImplicitPrelude, MagicHash #-}
-- | The numeric classes, with the instances for 'Int' and 'Integer' that their defaults rest on.
module Lamina.Num where

import Lamina.Base
import Lamina.Prim

infixr 8 ^, ^^, **
infixl 7 *, /, `quot`, `rem`, `div`, `mod`, %, :%
infixl 6 +, -

class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a
  x - y = x + negate y
  negate x = 0 - x
  {-# MINIMAL (+), (*), abs, signum, fromInteger, (negate | (-)) #-}

class Bounded a where
  minBound, maxBound :: a

class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen, enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFrom from = map toEnum (enumFrom (fromEnum from))
  enumFromThen from next = map toEnum (enumFromThen (fromEnum from) (fromEnum next))
  enumFromTo from to = map toEnum (intRange (fromEnum from) (fromEnum to))
  enumFromThenTo from next to = map toEnum (enumFromThenTo (fromEnum from) (fromEnum next) (fromEnum to))
  {-# MINIMAL toEnum, fromEnum #-}

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational
  -- | Hidden from programs. With 'fromDouble', it lets 'realToFrac' skip the detour through 'Rational'.
  toFractional :: Fractional b => a -> b
  toFractional x = fromRational (toRational x)
  {-# MINIMAL toRational #-}

class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  -- | Hidden from programs. It lets the runtime find the 'gcd' of Integers.
  commonDivisor :: a -> a -> a
  commonDivisor x y = euclid (abs x) (abs y)
  quot x y = fst (quotRem x y)
  rem x y = snd (quotRem x y)
  div x y = fst (divMod x y)
  mod x y = snd (divMod x y)
  divMod x y = case quotRem x y of
    (q, r) -> if signum r == negate (signum y) then (q - 1, r + y) else (q, r)
  {-# MINIMAL quotRem, toInteger #-}

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a
  -- | Hidden from programs: see 'toFractional'.
  fromDouble :: Double -> a
  x / y = x * recip y
  recip x = 1 / x
  fromDouble x = fromRational (doubleToRational x)
  {-# MINIMAL fromRational, (recip | (/)) #-}

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b
  truncate x = fst (properFraction x)
  ceiling x = case properFraction x of (whole, part) -> if part > 0 then whole + 1 else whole
  floor x = case properFraction x of (whole, part) -> if part < 0 then whole - 1 else whole
  round x = case properFraction x of
    (whole, part) ->
      let away = if part < 0 then whole - 1 else whole + 1
       in case compare (abs part + abs part) 1 of
            LT -> whole
            EQ -> if even whole then whole else away
            GT -> away
  {-# MINIMAL properFraction #-}

class Fractional a => Floating a where
  pi :: a
  exp, log, sqrt, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh :: a -> a
  (**), logBase :: a -> a -> a
  log1p, expm1, log1pexp, log1mexp :: a -> a
  sqrt x = x ** (1 / 2)
  x ** y = exp (log x * y)
  logBase base x = log x / log base
  tan x = sin x / cos x
  tanh x = sinh x / cosh x
  log1p x = log (1 + x)
  expm1 x = exp x - 1
  log1pexp x = log1p (exp x)
  log1mexp x = log1p (negate (exp x))
  {-# MINIMAL pi, exp, log, sin, cos, asin, acos, atan, sinh, cosh, asinh, acosh, atanh #-}

class (RealFrac a, Floating a) => RealFloat a where
  floatRadix :: a -> Integer
  floatDigits, exponent :: a -> Int
  floatRange :: a -> (Int, Int)
  decodeFloat :: a -> (Integer, Int)
  encodeFloat :: Integer -> Int -> a
  significand :: a -> a
  scaleFloat :: Int -> a -> a
  isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE :: a -> Bool
  atan2 :: a -> a -> a
  exponent x = case decodeFloat x of (digits, power) -> if digits == 0 then 0 else power + floatDigits x
  significand x = encodeFloat (fst (decodeFloat x)) (negate (floatDigits x))
  scaleFloat by x
    | x == 0 || isNaN x || isInfinite x = x
    | otherwise = case decodeFloat x of (digits, power) -> encodeFloat digits (power + max (-100000) (min 100000 by))
  atan2 y x
    | isNaN x || isNaN y = x + y
    | x > 0 = atan (y / x)
    | y < 0 || isNegativeZero y = negate (atan2 (negate y) x)
    | y == 0 = if x < 0 || isNegativeZero x then pi else y
    | x == 0 = pi / 2
    | otherwise = pi + atan (y / x)
  {-# MINIMAL floatRadix, floatDigits, floatRange, decodeFloat, encodeFloat,
              isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE #-}

-- Functions on any number

fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral x = fromInteger (toInteger x)
{-# INLINE fromIntegral #-}

realToFrac :: (Real a, Fractional b) => a -> b
realToFrac x = toFractional x
{-# INLINE realToFrac #-}

subtract :: Num a => a -> a -> a
subtract amount x = x - amount

even, odd :: Integral a => a -> Bool
even n = n `rem` 2 == 0
odd n = n `rem` 2 /= 0
{-# INLINE even #-}
{-# INLINE odd #-}

gcd, lcm :: Integral a => a -> a -> a
gcd x y = commonDivisor x y
lcm x y = if y == 0 || x == 0 then 0 else abs (x `quot` gcd x y * y)

euclid :: Integral a => a -> a -> a
euclid x y = if y == 0 then x else euclid y (x `rem` y)

(^) :: (Num a, Integral b) => a -> b -> a
base ^ power = case toInteger power of count -> if count == 2 then base * base else raiseTo base count
{-# INLINE (^) #-}

raiseTo :: Num a => a -> Integer -> a
raiseTo base count = case compare count 0 of
  LT -> error "Negative exponent"
  EQ -> 1
  GT -> squaring (*) base count

-- | Combines a positive number of copies of a value, in logarithmically many steps.
squaring :: (a -> a -> a) -> a -> Integer -> a
squaring times = lowestBit
  where
    lowestBit x n
      | even n = lowestBit (times x x) (n `quot` 2)
      | n == 1 = x
      | otherwise = higherBits (times x x) (n `quot` 2) x
    higherBits x n sofar
      | n == 1 = times x sofar
      | otherwise = higherBits (times x x) (n `quot` 2) (if even n then sofar else times x sofar)

(^^) :: (Fractional a, Integral b) => a -> b -> a
base ^^ power = if power < 0 then recip (base ^ negate power) else base ^ power

-- Ratios

-- | In lowest terms, with a positive denominator.
data Ratio a = !a :% !a
type Rational = Ratio Integer

(%) :: Integral a => a -> a -> Ratio a
top % bottom = lowestTerms (top * signum bottom) (abs bottom)

lowestTerms :: Integral a => a -> a -> Ratio a
lowestTerms top bottom
  | bottom == 0 = arithmeticFail RatioZeroDenominator
  | otherwise = let common = gcd top bottom in (top `quot` common) :% (bottom `quot` common)

scaledRational :: Integer -> Integer -> Integer -> Rational
scaledRational digits radix power
  | power < 0 = lowestTerms digits (radix ^ negate power)
  | otherwise = (digits * radix ^ power) :% 1

foreign import prim "decodeDouble" decodeDouble# :: Double# -> (Integer, Int)

doubleToRational :: Double -> Rational
doubleToRational (D# x) = case decodeDouble# x of (digits, power) -> scaledRational digits 2 (toInteger power)

-- Int

instance Num Int where
  I# x + I# y = I# (x +# y)
  I# x - I# y = I# (x -# y)
  I# x * I# y = I# (x *# y)
  negate (I# x) = I# (negateInt# x)
  abs (I# x) = if isTrue# (x <# 0#) then I# (negateInt# x) else I# x
  signum (I# x) = if isTrue# (x <# 0#) then I# -1# else if isTrue# (x ==# 0#) then I# 0# else I# 1#
  fromInteger (Z# n) = I# (integer2Int# n)

instance Bounded Int where
  minBound = I# -9223372036854775808#
  maxBound = I# 9223372036854775807#

instance Real Int where
  toRational n = toInteger n :% 1
  toFractional n = fromInteger (toInteger n)

instance Integral Int where
  quot (I# x) (I# y) = case y of
    0# -> arithmeticFail DivideByZero
    -1# -> negateExactly (I# x)
    _ -> I# (quotInt# x y)
  div (I# x) (I# y) = case y of
    0# -> arithmeticFail DivideByZero
    -1# -> negateExactly (I# x)
    _ -> I# (divInt# x y)
  rem (I# x) (I# y) = case y of
    0# -> arithmeticFail DivideByZero
    _ -> I# (remInt# x y)
  mod (I# x) (I# y) = case y of
    0# -> arithmeticFail DivideByZero
    _ -> I# (modInt# x y)
  quotRem (I# x) (I# y) = case y of
    0# -> arithmeticFail DivideByZero
    -1# -> (negateExactly (I# x), I# 0#)
    _ -> strictPair (I# (quotInt# x y)) (I# (remInt# x y))
  divMod (I# x) (I# y) = case y of
    0# -> arithmeticFail DivideByZero
    -1# -> (negateExactly (I# x), I# 0#)
    _ -> strictPair (I# (divInt# x y)) (I# (modInt# x y))
  toInteger (I# n) = Z# (int2Integer# n)
  commonDivisor x y = euclid (abs x) (abs y)
  {-# INLINE quot #-}
  {-# INLINE div #-}
  {-# INLINE rem #-}
  {-# INLINE mod #-}
  {-# INLINE quotRem #-}
  {-# INLINE divMod #-}

negateExactly :: Int -> Int
negateExactly n = if n == minBound then arithmeticFail Overflow else negate n

strictPair :: a -> b -> (a, b)
strictPair !x !y = (x, y)
{-# INLINE strictPair #-}

instance Enum Int where
  succ n = if n == maxBound then error "Prelude.Enum.succ{Int}: tried to take `succ' of maxBound" else n + 1
  pred n = if n == minBound then error "Prelude.Enum.pred{Int}: tried to take `pred' of minBound" else n - 1
  toEnum n = n
  fromEnum n = n
  enumFrom from = intRange from maxBound
  enumFromTo from to = intRange from to
  enumFromThen from next = enumFromThenTo from next (if next >= from then maxBound else minBound)
  enumFromThenTo from next to = case toInteger next - toInteger from of
    step -> unsafeCoerce (integerSteps (toInteger from) step (toInteger to)) -- in range, the two are represented alike
  {-# INLINE enumFrom #-}
  {-# INLINE enumFromTo #-}

intRange :: Int -> Int -> [Int]
intRange from to = foldrRange (:) [] from to
{-# INLINE intRange #-}

-- | The optimiser puts these two in place of a fold over a range. They compare before they add, so that they can
-- stop at 'maxBound'.
foldrRange :: (Int -> b -> b) -> b -> Int -> Int -> b
foldrRange step end !from !to = if from > to then end else go from
  where go !n = step n (if n == to then end else go (n + 1))
{-# INLINE foldrRange #-}

foldlRange' :: (b -> Int -> b) -> b -> Int -> Int -> b
foldlRange' step !start !from !to = if from > to then start else go start from
  where go !sofar !n = let !next = step sofar n in if n == to then next else go next (n + 1)
{-# INLINE foldlRange' #-}

-- Integer

instance Num Integer where
  Z# x + Z# y = Z# (addInteger# x y)
  Z# x - Z# y = Z# (subInteger# x y)
  Z# x * Z# y = Z# (mulInteger# x y)
  negate (Z# x) = Z# (negateInteger# x)
  abs n = if n < 0 then negate n else n
  signum n = if n < 0 then -1 else if n == 0 then 0 else 1
  fromInteger n = n

instance Real Integer where
  toRational n = n :% 1

foreign import prim "integerGcd" gcdInteger# :: Integer# -> Integer# -> Integer#

instance Integral Integer where
  quot (Z# x) (Z# y) = if Z# y == 0 then arithmeticFail DivideByZero else Z# (quotInteger# x y)
  rem (Z# x) (Z# y) = if Z# y == 0 then arithmeticFail DivideByZero else Z# (remInteger# x y)
  div (Z# x) (Z# y) = if Z# y == 0 then arithmeticFail DivideByZero else Z# (divInteger# x y)
  mod (Z# x) (Z# y) = if Z# y == 0 then arithmeticFail DivideByZero else Z# (modInteger# x y)
  quotRem x y = case quot x y of !q -> strictPair q (x - q * y)
  divMod x y = case div x y of !q -> strictPair q (x - q * y)
  toInteger n = n
  commonDivisor (Z# x) (Z# y) = Z# (gcdInteger# x y)
  {-# INLINE quot #-}
  {-# INLINE div #-}
  {-# INLINE rem #-}
  {-# INLINE mod #-}

instance Enum Integer where
  succ n = n + 1
  pred n = n - 1
  toEnum = toInteger
  fromEnum = fromInteger
  enumFrom from = countFrom from 1
  enumFromThen from next = countFrom from (next - from)
  enumFromTo from to = countUp from 1 to
  enumFromThenTo from next to = integerSteps from (next - from) to

countFrom :: Integer -> Integer -> [Integer]
countFrom !n !step = n : countFrom (n + step) step

integerSteps, countUp, countDown :: Integer -> Integer -> Integer -> [Integer]
integerSteps from step to = if step < 0 then countDown from step to else countUp from step to
countUp !n !step !to = if n > to then [] else n : countUp (n + step) step to
countDown !n !step !to = if n < to then [] else n : countDown (n + step) step to
