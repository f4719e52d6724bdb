{-# LANGUAGE GADTs, GeneralizedNewtypeDeriving, MagicHash, ScopedTypeVariables, TypeOperators, UnboxedTuples #-}
{-# OPTIONS_GHC -Wno-missing-methods #-}
import Control.Exception
import Control.Monad.Except
import Control.Monad.Writer (WriterT (..))
import Data.Array.ST
import Data.Array.Unboxed
import Data.Bits
import Data.Int
import Data.List
import qualified Data.Map as Map
import qualified Data.Map.Strict as Strict
import Data.Monoid
import Data.Ord
import Data.Semigroup (Arg (..), Max (..), stimes)
import qualified Data.Set as Set
import Data.Typeable
import Data.Word
import GHC.Exts
import System.IO

describe :: forall a. Typeable a => a -> String
describe x = case eqT :: Maybe (a :~: Bool) of
  Just Refl -> show (not x)
  Nothing -> "other"

-- | Polynomials over two elements, whose greatest common divisor is not that of their codes.
newtype Binary = Binary Int deriving (Eq, Ord, Show, Enum)

instance Num Binary where { abs = id; fromInteger = Binary . fromInteger }
instance Real Binary
instance Integral Binary where
  rem (Binary x) (Binary y) = Binary (foldl (\left at -> min left (xor left (shiftL y at))) x [8, 7 .. 0])

main :: IO ()
main = do
  -- A sort is stable, and compares no more than its consumer needs.
  print [sortOn (`mod` 4) (take n (iterate (\x -> x * 7 `mod` 31) 1)) | n <- [0, 1, 2, 5, 13 :: Int]]
  print (take 1 (sort [[3], [1], [4, undefined], [2], [0], [6], [4, undefined], [5 :: Int]]))
  print [take 3 [from, next .. to] | let edges = [minBound, -1, 2, maxBound :: Int], from <- edges, next <- edges, to <- edges]
  -- The two parts of a split can be demanded in either order, or in part.
  let (front, back) = span (< 4) [1 ..] :: ([Int], [Int])
  print (take 2 front, take 2 back, front, map (take 2) (take 2 (drop 1 (group ("aabcc" ++ repeat 'c')))))
  print (take 1 (head (group (1 : undefined))), take 2 (fst (break (> 5) (1 : 2 : undefined))), length (fst (span odd [1, 3])))
  let old = Map.singleton (Arg 1 'o') "o"
  print (Map.insertWith (++) (Arg 1 'n') "n" old, Strict.fromAscList [(Arg 1 'a', 1), (Arg 1 'b', 2)])
  print (Map.unionWith (++) (Map.singleton (Arg 1 'l') "l") old, Set.fromAscList [Arg 1 'a', Arg 1 'b'])
  print [Map.toList (Map.fromList (zip ([1 .. n] ++ [2]) [0 ..])) | n <- [0, 3, 8]]
  let table = Map.fromList (zip [1 ..] "abcd")
  print (Map.compose table (Map.fromList [('x', 2), ('y', 9)]), Map.mapAccumRWithKey (\s _ c -> (c : s, s)) "" table)
  print (Map.traverseMaybeWithKey (\k c -> [Just c] ++ [Nothing | k == 1]) table, Map.valid (Map.mapKeysMonotonic negate table))
  print (Map.updateMaxWithKey (\k _ -> Just (toEnum k)) table, Set.alterF (\b -> [b, not b]) 1 (Set.fromList [1, 2]))
  print (stimes 0 (Sum 2), stimes 3 (Product 2), stimes 0 ("a", Any True), stimes 0 (First (Just 1)), stimes 2 (Dual "ab"))
  print (Max 1 >>= Max . succ, Ap [1] * Ap [2, 3], Down 1.5 / 2, ("a", "b", succ) <*> ("c", "d", 1))
  print (sum (ExceptT [Left (), Right 2]), traverse Just (WriterT [(1, "w")]))
  print [(countLeadingZeros x, countTrailingZeros x) | x <- [0, 1, -8, minBound, bit 40 :: Int]]
  print (countLeadingZeros (-1 :: Int8), shiftL (-3) 30 :: Int32, rotateL 0xdeadbeef 28 :: Word32, bitReverse16 6)
  print (case quotRemInt# -7# 2# of (# q, r #) -> (I# q, I# r), case addIntC# 9223372036854775807# 1# of (# n, c #) -> (I# n, I# c))
  print (case timesWord2# 18446744073709551615## 5## of (# h, l #) -> (W# h, W# l), W# (clz# 5##), F# (powerFloat# 2.0# 0.5#))
  print (gcd (Binary 5) (Binary 15), properFraction (-0.0 :: Double) :: (Int, Double))
  let fractions = runSTUArray (newListArray (0, 2 :: Int) [-0.0, 0 / 0 :: Double])
  print (fractions, fractions // [(1, sqrt 2)], amap (> 0) fractions, runSTUArray (newArray ('a', 'b') (255 :: Word8)))
  print (describe True, describe 'x')
  evaluate (error "message") `catch` \(ErrorCallWithLocation message _) -> putStrLn message
  print (ErrorCallWithLocation "a" "b", ErrorCallWithLocation "a" "b" == ErrorCall "a")
  throwIO ThreadKilled `catch` \(SomeAsyncException e) -> print e
  (try (hReady stdin) :: IO (Either IOException Bool)) >>= print
