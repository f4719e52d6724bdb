{-# LANGUAGE MagicHash, UnboxedTuples #-}
-- | The arithmetic on unboxed numbers that programs may use, beyond what the library itself needs.
module Lamina.Unboxed where

import Data.Bits
import Data.Word (byteSwap64)
import Lamina.Double
import Lamina.Prim

foreign import prim "integerToWord" int2Word# :: Int# -> Word#
foreign import prim "integerToInt" word2Int# :: Word# -> Int#
foreign import prim "intToDouble" word2Double# :: Word# -> Double#
foreign import prim "integerQuot" quotWord# :: Word# -> Word# -> Word#
foreign import prim "integerRem" remWord# :: Word# -> Word# -> Word#
foreign import prim "integerAnd" and# :: Word# -> Word# -> Word#
foreign import prim "integerOr" or# :: Word# -> Word# -> Word#
foreign import prim "integerXor" xor# :: Word# -> Word# -> Word#
foreign import prim "countOnes" popCnt# :: Word# -> Word#
foreign import prim "shiftLeft" shiftOut# :: Int# -> Int# -> Integer#
foreign import prim "shiftRight" uncheckedIShiftRA# :: Int# -> Int# -> Int#
foreign import prim "shiftRight" uncheckedShiftRL# :: Word# -> Int# -> Word#

notI# :: Int# -> Int#
notI# x = -1# -# x

uncheckedIShiftL#, uncheckedIShiftRL# :: Int# -> Int# -> Int#
uncheckedIShiftL# x by = integer2Int# (shiftOut# x by)
uncheckedIShiftRL# x by = word2Int# (uncheckedShiftRL# (int2Word# x) by)

-- These are defined for distances of 64 and more too: every bit is shifted out.
shiftL#, shiftRL# :: Word# -> Int# -> Word#
shiftL# x by = int2Word# (iShiftL# (word2Int# x) by)
shiftRL# x by = if isTrue# (by >=# 64#) then 0## else uncheckedShiftRL# x by

iShiftL#, iShiftRA#, iShiftRL# :: Int# -> Int# -> Int#
iShiftL# x by = if isTrue# (by >=# 64#) then 0# else uncheckedIShiftL# x by
iShiftRA# x by = if isTrue# (by >=# 64#) then uncheckedIShiftRA# x 63# else uncheckedIShiftRA# x by
iShiftRL# x by = word2Int# (shiftRL# (int2Word# x) by)

plusWord#, minusWord#, timesWord# :: Word# -> Word# -> Word#
plusWord# x y = int2Word# (word2Int# x +# word2Int# y)
minusWord# x y = int2Word# (word2Int# x -# word2Int# y)
timesWord# x y = int2Word# (word2Int# x *# word2Int# y)

not# :: Word# -> Word#
not# x = int2Word# (notI# (word2Int# x))

uncheckedShiftL# :: Word# -> Int# -> Word#
uncheckedShiftL# x by = integer2Word# (shiftOut# (word2Int# x) by)

plusFloat#, minusFloat#, timesFloat#, divideFloat# :: Float# -> Float# -> Float#
plusFloat# x y = double2Float# (float2Double# x +## float2Double# y)
minusFloat# x y = double2Float# (float2Double# x -## float2Double# y)
timesFloat# x y = double2Float# (float2Double# x *## float2Double# y)
divideFloat# x y = double2Float# (float2Double# x /## float2Double# y)

negateFloat#, sqrtFloat# :: Float# -> Float#
negateFloat# x = double2Float# (negateDouble# (float2Double# x))
sqrtFloat# x = double2Float# (sqrtDouble# (float2Double# x))

double2Int# :: Double# -> Int#
double2Int# x = integer2Int# (truncateDouble# x)

int2Float# :: Int# -> Float#
int2Float# n = double2Float# (int2Double# n)

word2Float# :: Word# -> Float#
word2Float# n = double2Float# (word2Double# n)

narrow8Int#, narrow16Int#, narrow32Int# :: Int# -> Int#
narrow8Int# n = uncheckedIShiftRA# (uncheckedIShiftL# n 56#) 56#
narrow16Int# n = uncheckedIShiftRA# (uncheckedIShiftL# n 48#) 48#
narrow32Int# n = uncheckedIShiftRA# (uncheckedIShiftL# n 32#) 32#

narrow8Word#, narrow16Word#, narrow32Word# :: Word# -> Word#
narrow8Word# n = and# n 0xFF##
narrow16Word# n = and# n 0xFFFF##
narrow32Word# n = and# n 0xFFFFFFFF##

float2Int# :: Float# -> Int#
float2Int# x = double2Int# (float2Double# x)

expFloat#, logFloat#, sinFloat#, cosFloat#, tanFloat#, asinFloat#, acosFloat#, atanFloat#,
  sinhFloat#, coshFloat#, tanhFloat#, fabsFloat# :: Float# -> Float#
expFloat# x = double2Float# (expDouble# (float2Double# x))
logFloat# x = double2Float# (logDouble# (float2Double# x))
sinFloat# x = double2Float# (sinDouble# (float2Double# x))
cosFloat# x = double2Float# (cosDouble# (float2Double# x))
tanFloat# x = double2Float# (tanDouble# (float2Double# x))
asinFloat# x = double2Float# (asinDouble# (float2Double# x))
acosFloat# x = double2Float# (acosDouble# (float2Double# x))
atanFloat# x = double2Float# (atanDouble# (float2Double# x))
sinhFloat# x = double2Float# (sinhDouble# (float2Double# x))
coshFloat# x = double2Float# (coshDouble# (float2Double# x))
tanhFloat# x = double2Float# (tanhDouble# (float2Double# x))
fabsFloat# x = double2Float# (fabsDouble# (float2Double# x))

powerFloat# :: Float# -> Float# -> Float#
powerFloat# x y = double2Float# (float2Double# x **## float2Double# y)

clz#, ctz#, byteSwap# :: Word# -> Word#
clz# x = case countLeadingZeros (W# x) of I# count -> int2Word# count
ctz# x = case countTrailingZeros (W# x) of I# count -> int2Word# count
byteSwap# x = case fromIntegral (byteSwap64 (fromIntegral (W# x))) of W# swapped -> swapped

quotRemInt#, addIntC#, subIntC# :: Int# -> Int# -> (# Int#, Int# #)
quotRemInt# x y = (# quotInt# x y, remInt# x y #)
addIntC# x y = (# x +# y, overflows (addInteger# (int2Integer# x) (int2Integer# y)) #)
subIntC# x y = (# x -# y, overflows (subInteger# (int2Integer# x) (int2Integer# y)) #)

mulIntMayOflo# :: Int# -> Int# -> Int#
mulIntMayOflo# x y = overflows (mulInteger# (int2Integer# x) (int2Integer# y))

overflows :: Integer# -> Int#
overflows exact = neInteger# exact (int2Integer# (integer2Int# exact))

quotRemWord#, plusWord2#, timesWord2# :: Word# -> Word# -> (# Word#, Word# #)
quotRemWord# x y = (# quotWord# x y, remWord# x y #)
plusWord2# x y = highAndLow (addInteger# (word2Integer# x) (word2Integer# y))
timesWord2# x y = highAndLow (mulInteger# (word2Integer# x) (word2Integer# y))

highAndLow :: Integer# -> (# Word#, Word# #)
highAndLow wide = case shiftR (Z# wide) 64 of Z# high -> (# integer2Word# high, integer2Word# wide #)

dataToTag# :: a -> Int#
dataToTag# !value = tagOf# value
