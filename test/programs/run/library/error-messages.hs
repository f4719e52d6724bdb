-- What the partial functions say when they fail.
import Control.Exception
import Data.Array
import Data.Bits
import Data.Char
import Data.Int
import Data.List
import qualified Data.List.NonEmpty as NonEmpty
import qualified Data.Map as Map
import Data.Maybe
import Data.Ratio
import Data.Semigroup
import qualified Data.Set as Set
import Data.Word
import Numeric
import Numeric.Natural
import Text.Printf

say :: Show a => a -> IO ()
say x = print x `catch` \problem -> putStrLn ("! " ++ takeWhile (/= '\n') (show (problem :: SomeException)))

none :: [Int]
none = []

main :: IO ()
main = do
  mapM_ (\f -> say (f none)) [head, last, maximum, minimum, foldr1 (+), foldl1 (+), foldl1' (+), maximumBy compare, (!! 0), (!! (-1))]
  mapM_ (\f -> say (f none)) [tail, init, cycle]
  mapM_ (\f -> say (f (listToMaybe none))) [fromJust, maximum, minimum, foldr1 (+), foldl1 (+)]
  mapM_ say [div 1 0, mod 1 0, quot minBound (-1), rem minBound (-1), mod minBound (-1), 2 ^ (-1), succ maxBound, pred minBound, shiftL 1 (-1) :: Int]
  mapM_ say [succ 255, pred 0, toEnum 300, div 1 0 :: Word8]
  mapM_ say [div minBound (-1), toEnum (-129) :: Int8]
  say (fromEnum (maxBound :: Word64)) >> say (toEnum (-1) :: Word) >> say (toEnum (-1) :: Natural) >> say (recip 0 :: Rational)
  say (succ True) >> say (toEnum 3 :: Ordering) >> say (pred ()) >> say (succ '\1114111') >> say (chr (-1))
  say (digitToInt 'z') >> say (intToDigit 16) >> say (read "x" :: Int) >> say (showHex (-1 :: Int) "") >> say (genericIndex "ab" 2)
  say (listArray (0, 3 :: Int) "abcd" ! 4) >> say (listArray ('a', 'b') "xy" ! 'c') >> say (listArray (0, 1 :: Int) "a" ! 1)
  say (listArray ((0, 0), (1, 1)) "abcd" ! (0 :: Int, 2 :: Int)) >> say (array (1, 2 :: Integer) [(3, 'a')])
  say (Map.singleton 1 2 Map.! 3) >> say (Map.findMin (Map.fromList (zip none none))) >> say (Set.findMax (Set.fromList none))
  say (Set.elemAt 1 (Set.singleton 1)) >> say (NonEmpty.fromList none) >> say (stimes 0 (Max 1)) >> say (stimes (-1) "a")
  mapM_ say [printf "%d" "a", printf "%d", printf "" 'a', printf "%s" (1 :: Int), printf "%x" (-1 :: Integer), printf "%" 'a' :: String]
  say (undefined :: ()) >> say (assert True 1)
