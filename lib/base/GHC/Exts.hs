{-# LANGUAGE MagicHash #-}
-- | Unboxed numbers and their arithmetic, and a few list functions.
module GHC.Exts
  ( Int (..), Word (..), Char (..), Double (..), Float (..), Int#, Word#, Char#, Double#, Float#, isTrue#
  , (+#), (-#), (*#), negateInt#, quotInt#, remInt#, (==#), (/=#), (<#), (<=#), (>#), (>=#)
  , andI#, orI#, xorI#, notI#, uncheckedIShiftL#, uncheckedIShiftRA#, uncheckedIShiftRL#
  , plusWord#, minusWord#, timesWord#, quotWord#, remWord#, eqWord#, neWord#, ltWord#, leWord#, gtWord#, geWord#
  , and#, or#, xor#, not#, uncheckedShiftL#, uncheckedShiftRL#, popCnt#
  , shiftL#, shiftRL#, iShiftL#, iShiftRA#, iShiftRL#
  , eqChar#, neChar#, ltChar#, leChar#, gtChar#, geChar#, ord#, chr#
  , (+##), (-##), (*##), (/##), (**##), negateDouble#, (==##), (/=##), (<##), (<=##), (>##), (>=##)
  , sqrtDouble#, fabsDouble#, expDouble#, logDouble#, sinDouble#, cosDouble#, tanDouble#
  , asinDouble#, acosDouble#, atanDouble#, sinhDouble#, coshDouble#, tanhDouble#
  , plusFloat#, minusFloat#, timesFloat#, divideFloat#, negateFloat#, sqrtFloat#
  , eqFloat#, neFloat#, ltFloat#, leFloat#, gtFloat#, geFloat#
  , expFloat#, logFloat#, sinFloat#, cosFloat#, tanFloat#, asinFloat#, acosFloat#, atanFloat#
  , sinhFloat#, coshFloat#, tanhFloat#, powerFloat#, fabsFloat#, log1pDouble#, expm1Double#
  , asinhDouble#, acoshDouble#, atanhDouble#, clz#, ctz#, byteSwap#
  , quotRemInt#, quotRemWord#, addIntC#, subIntC#, mulIntMayOflo#, plusWord2#, timesWord2#, dataToTag#
  , int2Word#, word2Int#, int2Double#, double2Int#, word2Double#, int2Float#, float2Int#, float2Double#, double2Float#
  , word2Float#, narrow8Int#, narrow16Int#, narrow32Int#, narrow8Word#, narrow16Word#, narrow32Word#
  , IsString (..), Constraint, Down (..), sortWith, groupWith, the, build, augment, lazy, inline, oneShot, maxTupleSize
  ) where

import Data.List (groupBy, sortBy)
import Data.Ord
import Data.String
import Lamina.Double
import Lamina.Prim
import Lamina.Unboxed

sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith key = sortBy (comparing key)

groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith key xs = groupBy (\x y -> key x == key y) (sortWith key xs)

the :: Eq a => [a] -> a
the [] = error "GHC.Exts.the: empty list"
the (x : xs) = if all (== x) xs then x else error "GHC.Exts.the: non-identical list"

build :: (forall list. (a -> list -> list) -> list -> list) -> [a]
build produce = produce (:) []

augment :: (forall list. (a -> list -> list) -> list -> list) -> [a] -> [a]
augment produce rest = produce (:) rest

oneShot :: (a -> b) -> a -> b
oneShot f = f

maxTupleSize :: Int
maxTupleSize = 62

lazy, inline :: a -> a
lazy x = x
{-# NOINLINE lazy #-}
inline x = x
