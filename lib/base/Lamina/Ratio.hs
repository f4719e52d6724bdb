{-# LANGUAGE NoImplicitPrelude #-}
-- | Arithmetic on exact fractions, and the ranges that all fractional types share.
module Lamina.Ratio where

import Lamina.Base
import Lamina.List
import Lamina.Num
import Lamina.Show

numerator, denominator :: Ratio a -> a
numerator (top :% _) = top
denominator (_ :% bottom) = bottom

instance Eq a => Eq (Ratio a) where
  (a :% b) == (c :% d) = a == c && b == d

instance Integral a => Ord (Ratio a) where
  compare (a :% b) (c :% d) = compare (a * d) (c * b)

instance Integral a => Num (Ratio a) where
  (a :% b) + (c :% d) = lowestTerms (a * d + c * b) (b * d)
  (a :% b) - (c :% d) = lowestTerms (a * d - c * b) (b * d)
  (a :% b) * (c :% d) = lowestTerms (a * c) (b * d)
  negate (a :% b) = negate a :% b
  abs (a :% b) = abs a :% b
  signum (a :% _) = signum a :% 1
  fromInteger n = fromInteger n :% 1

instance Integral a => Real (Ratio a) where
  toRational (a :% b) = toInteger a :% toInteger b

instance Integral a => Fractional (Ratio a) where
  (a :% b) / (c :% d) = (a * d) % (b * c)
  recip (a :% b) = b % a
  fromRational (a :% b) = fromInteger a % fromInteger b

instance Integral a => RealFrac (Ratio a) where
  properFraction (a :% b) = case quotRem a b of (whole, left) -> (fromIntegral whole, left :% b)

instance Integral a => Enum (Ratio a) where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromIntegral
  fromEnum = truncate
  enumFrom = fractionalFrom
  enumFromThen = fractionalFromThen
  enumFromTo = fractionalFromTo
  enumFromThenTo = fractionalFromThenTo

instance Show a => Show (Ratio a) where
  showsPrec precedence (a :% b) = showParen (precedence > 7) (showsPrec 8 a . showString " % " . showsPrec 8 b)

-- | Multiplies the step, so that rounding errors do not pile up as they would in a running sum.
stepsFrom :: Fractional a => a -> a -> [a]
stepsFrom start step = go 0
  where go !count = case start + count * step of !x -> x : go (count + 1)

fractionalFrom :: Fractional a => a -> [a]
fractionalFrom from = stepsFrom from 1

fractionalFromThen :: Fractional a => a -> a -> [a]
fractionalFromThen from next = stepsFrom from (next - from)

-- | A fractional range runs up to half a step past its limit.
fractionalFromTo :: (Ord a, Fractional a) => a -> a -> [a]
fractionalFromTo from to = takeWhile (<= limit) (fractionalFrom from)
  where limit = to + 1 / 2

fractionalFromThenTo :: (Ord a, Fractional a) => a -> a -> a -> [a]
fractionalFromThenTo from next to =
  takeWhile (if next >= from then (<= limit) else (>= limit)) (fractionalFromThen from next)
  where limit = to + (next - from) / 2
