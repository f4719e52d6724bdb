-- Every integer operation around the places where the representation changes.
import Data.Bits
import Data.Int
import Data.List (foldl')
import Data.Ratio
import Data.Word

edges :: [Integer]
edges = [sign * (2 ^ power + nudge) | power <- [0, 7, 31, 32, 53, 63, 64], nudge <- [-1, 0, 1], sign <- [1, -1]]

digest :: [Integer] -> Integer
digest = foldl' (\h n -> (h * 1000003 + n) `mod` 2305843009213693951) 0

survey :: (Integral a, Bits a) => a -> [Integer]
survey zero =
  [digest [toInteger (op x y) | x <- values, y <- values] | op <- [(+), (-), (*), (.&.), (.|.), xor, gcd, max]]
    ++ [digest [toInteger (op x y) | x <- values, y <- values, y /= 0, toInteger y /= -1] | op <- [quot, rem, div, mod, \x -> uncurry (-) . divMod x]]
    ++ [digest [toInteger (op x by) | x <- values, by <- [0, 1, 7, 31, 32, 33, 53, 63, 64, 70]] | op <- [shiftL, shiftR, rotateL, rotateR, complementBit]]
    ++ [digest [toInteger (op x) | x <- values] | op <- [negate, abs, signum, complement, fromIntegral . popCount]]
  where values = map ((+ zero) . fromInteger) edges

main :: IO ()
main = do
  mapM_ print [survey (0 :: Integer), survey (0 :: Int), survey (0 :: Word), survey (0 :: Int8), survey (0 :: Int32), survey (0 :: Word16), survey (0 :: Word32)]
  print ([maxBound - 1 ..] :: [Int], [minBound + 2, minBound + 1 ..] :: [Int], [minBound, 1 .. maxBound] :: [Int], take 2 [1, 1 .. 1 :: Int], [2, 2 .. 1 :: Int])
  print (fromIntegral (0 * (-1) :: Int) :: Double, fromIntegral ((-4) `rem` 2 :: Int) :: Double, fromIntegral ((-1) `quot` 2 :: Integer) :: Double)
  print (lcm 4 (-6), gcd 0 0, 0 ^ 0, 3 ^ 41 :: Int, 2 ^^ (-2) :: Double, map round [-3 % 2, -1 % 2, 1 % 3, 2 % 3 :: Rational])
  print (byteSwap32 0x01020304, toIntegralSized (300 :: Int) :: Maybe Word8, toIntegralSized (-1 :: Int) :: Maybe Int8, ['a', 'e' .. 'z'], [LT ..])
  print [approxRational x d | x <- [0.5, -2.718, 0.001 :: Double], d <- [0.01, 1]]
