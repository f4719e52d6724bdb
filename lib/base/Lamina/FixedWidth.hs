{-# LANGUAGE NoImplicitPrelude, MagicHash #-}
-- | What the integer types of a fixed width share: each computes as an 'Integer', then keeps the low bits.
module Lamina.FixedWidth where

import Lamina.Base
import Lamina.Num
import Lamina.Prim
import Lamina.Show

foreign import prim "wrapSigned" wrapSigned# :: Int# -> Integer# -> Int#
foreign import prim "wrapUnsigned" wrapUnsigned# :: Int# -> Integer# -> Word#
foreign import prim "multiply32" multiply32# :: Integer# -> Integer# -> Integer#
foreign import prim "and32" and32# :: Integer# -> Integer# -> Integer#
foreign import prim "or32" or32# :: Integer# -> Integer# -> Integer#
foreign import prim "xor32" xor32# :: Integer# -> Integer# -> Integer#
foreign import prim "shiftLeft32" shiftLeft32# :: Integer# -> Integer# -> Integer#

viaInteger :: Integral a => (Integer -> Integer) -> a -> a
viaInteger f x = fromInteger (f (toInteger x))
{-# INLINE viaInteger #-}

viaIntegers :: Integral a => (Integer -> Integer -> Integer) -> a -> a -> a
viaIntegers f x y = fromInteger (f (toInteger x) (toInteger y))
{-# INLINE viaIntegers #-}

-- | The low 32 bits of a result, without the big number that the whole might be.
multiply32, and32, or32, xor32, shiftLeft32 :: Integer -> Integer -> Integer
multiply32 (Z# x) (Z# y) = Z# (multiply32# x y)
and32 (Z# x) (Z# y) = Z# (and32# x y)
or32 (Z# x) (Z# y) = Z# (or32# x y)
xor32 (Z# x) (Z# y) = Z# (xor32# x y)
shiftLeft32 (Z# x) (Z# y) = Z# (shiftLeft32# x y)

-- | Fails on the one quotient that does not fit: the least value over -1.
dividing :: (Integral a, Bounded a) => (Integer -> Integer -> Integer) -> a -> a -> a
dividing divide x y
  | toInteger y == -1 && x == minBound = arithmeticFail Overflow
  | otherwise = viaIntegers divide x y
{-# INLINE dividing #-}

fixedSucc, fixedPred :: (Integral a, Bounded a) => String -> a -> a
fixedSucc name x =
  if x == maxBound then error ("Enum.succ{" ++ name ++ "}: tried to take `succ' of maxBound") else x + 1
fixedPred name x =
  if x == minBound then error ("Enum.pred{" ++ name ++ "}: tried to take `pred' of minBound") else x - 1

fixedToEnum :: forall a. (Integral a, Bounded a) => String -> Int -> a
fixedToEnum name n
  | toInteger converted == toInteger n = converted
  | otherwise =
      error ("Enum.toEnum{" ++ name ++ "}: tag (" ++ show n ++ ") is outside of bounds " ++ showBounds converted)
  where converted = fromIntegral n :: a

fixedFromEnum :: Integral a => String -> a -> Int
fixedFromEnum name x
  | toInteger converted == toInteger x = converted
  | otherwise =
      error ("Enum.fromEnum{" ++ name ++ "}: value (" ++ show (toInteger x) ++ ") is outside of Int's bounds "
        ++ showBounds converted)
  where converted = fromIntegral x :: Int

showBounds :: (Integral a, Bounded a) => a -> String
showBounds sample = "(" ++ limit minBound ++ "," ++ limit maxBound ++ ")"
  where limit x = show (toInteger (x `asTypeOf` sample))

fixedFromTo :: Integral a => a -> a -> [a]
fixedFromTo from to = map fromInteger (enumFromTo (toInteger from) (toInteger to))

fixedFromThen :: (Integral a, Bounded a) => a -> a -> [a]
fixedFromThen from next = fixedFromThenTo from next (if next >= from then maxBound else minBound)

fixedFromThenTo :: Integral a => a -> a -> a -> [a]
fixedFromThenTo from next to = map fromInteger (enumFromThenTo (toInteger from) (toInteger next) (toInteger to))

fixedIndex :: Integral a => (a, a) -> a -> Int
fixedIndex (low, high) x
  | low <= x && x <= high = fromInteger (toInteger x - toInteger low)
  | otherwise = error "Error in array index"
{-# INLINE fixedIndex #-}
