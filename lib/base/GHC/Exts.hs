{-# LANGUAGE MagicHash #-}
-- | Unboxed numbers and their arithmetic, and a few list functions.
module GHC.Exts
  ( Int (..), Word (..), Char (..), Double (..), Float (..), Int#, Word#, Char#, Double#, Float#, isTrue#
  , (+#), (-#), (*#), negateInt#, quotInt#, remInt#, (==#), (/=#), (<#), (<=#), (>#), (>=#)
  , andI#, orI#, xorI#, notI#, uncheckedIShiftL#, uncheckedIShiftRA#, uncheckedIShiftRL#
  , plusWord#, minusWord#, timesWord#, quotWord#, remWord#, eqWord#, neWord#, ltWord#, leWord#, gtWord#, geWord#
  , and#, or#, xor#, not#, uncheckedShiftL#, uncheckedShiftRL#, popCnt#, shiftL#, shiftRL#, iShiftL#, iShiftRA#, iShiftRL#
  , eqChar#, neChar#, ltChar#, leChar#, gtChar#, geChar#, ord#, chr#
  , (+##), (-##), (*##), (/##), (**##), negateDouble#, (==##), (/=##), (<##), (<=##), (>##), (>=##)
  , sqrtDouble#, fabsDouble#, expDouble#, logDouble#, sinDouble#, cosDouble#, tanDouble#
  , asinDouble#, acosDouble#, atanDouble#, sinhDouble#, coshDouble#, tanhDouble#
  , plusFloat#, minusFloat#, timesFloat#, divideFloat#, negateFloat#, sqrtFloat#
  , eqFloat#, neFloat#, ltFloat#, leFloat#, gtFloat#, geFloat#
  , int2Word#, word2Int#, int2Double#, double2Int#, word2Double#, int2Float#, float2Int#, float2Double#, double2Float#
  , word2Float#, narrow8Int#, narrow16Int#, narrow32Int#, narrow8Word#, narrow16Word#, narrow32Word#
  , IsString (..), Constraint, Down (..), sortWith, groupWith, the, build, lazy, inline
  ) where

import Data.List (groupBy, sortBy)
import Data.Ord
import Data.String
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

sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith key = sortBy (comparing key)

groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith key xs = groupBy (\x y -> key x == key y) (sortWith key xs)

the :: Eq a => [a] -> a
the [] = error "GHC.Exts.the: empty list"
the (x : xs) = if all (== x) xs then x else error "GHC.Exts.the: non-identical list"

build :: (forall list. (a -> list -> list) -> list -> list) -> [a]
build produce = produce (:) []

lazy, inline :: a -> a
lazy x = x
{-# NOINLINE lazy #-}
inline x = x
