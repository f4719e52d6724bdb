-- | Unbounded integers that are never negative.
module Numeric.Natural (Natural) where

import Data.Bits
import Data.Ix
import Lamina.Base (ArithException (..), arithmeticFail)
import Lamina.FixedWidth

newtype Natural = Natural Integer deriving (Eq, Ord, Real, Integral)

instance Num Natural where
  Natural x + Natural y = Natural (x + y)
  Natural x - Natural y = fromInteger (x - y)
  Natural x * Natural y = Natural (x * y)
  abs n = n
  signum (Natural x) = Natural (signum x)
  fromInteger x = if x < 0 then arithmeticFail Underflow else Natural x

instance Enum Natural where
  succ n = n + 1
  pred n = n - 1
  toEnum n = if n < 0 then error "toEnum: unexpected negative Int" else Natural (toInteger n)
  fromEnum (Natural x) = fromInteger x
  enumFrom (Natural from) = map Natural [from ..]
  enumFromThen (Natural from) (Natural next) = map Natural (takeWhile (>= 0) [from, next ..])
  enumFromTo = fixedFromTo
  enumFromThenTo = fixedFromThenTo

instance Ix Natural where
  range (low, high) = [low .. high]
  inRange (low, high) n = low <= n && n <= high
  index box@(low, _) n
    | inRange box n = fromEnum (n - low)
    | otherwise = error ("Ix{Natural}.index: Index (" ++ show n ++ ") out of range (" ++ show box ++ ")")

instance Show Natural where
  showsPrec precedence (Natural x) = showsPrec precedence x

instance Read Natural where
  readsPrec precedence text = [(Natural x, rest) | (x, rest) <- readsPrec precedence text, x >= 0]

instance Bits Natural where
  (.&.) = viaIntegers (.&.)
  (.|.) = viaIntegers (.|.)
  xor = viaIntegers xor
  complement _ = error "Bits.complement: Natural complement undefined"
  shift n by = viaInteger (`shift` by) n
  rotate = shift
  clearBit n at = viaInteger (`clearBit` at) n
  bit = bitDefault
  testBit (Natural x) = testBit x
  popCount (Natural x) = popCount x
  bitSizeMaybe _ = Nothing
  isSigned _ = False
