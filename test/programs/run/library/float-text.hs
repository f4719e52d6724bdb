-- Showing, reading and formatting floating-point numbers, on awkward and on scattered values.
import Data.Bits
import Data.Ratio
import Numeric
import Text.Printf

scatter :: [Integer]
scatter = tail (iterate (\n -> (n * 6364136223846793005 + 1442695040888963407) `mod` 2 ^ 64) 1)

doubles :: [Double]
doubles = [encodeFloat (shiftR n 11) (fromInteger (n `mod` 2090) - 1126) | n <- take 400 scatter]

floats :: [Float]
floats = [encodeFloat (shiftR n 40) (fromInteger (n `mod` 270) - 172) | n <- take 400 scatter]

digest :: String -> Integer
digest = foldl (\h c -> (h * 131 + toInteger (fromEnum c)) `mod` 1000000007) 0

main :: IO ()
main = do
  print [1e23, 2e23, 5e-324, 2 ^ 53, 2 ^ 50 + 0.25, 2 ^ 50 + 0.75, 1.7976931348623157e308, 2.2250738585072014e-308, 0.1, 0.09, 1e7, 9999999.5 :: Double]
  print (digest (show doubles), digest (show floats), digest (show [2 ^^ n :: Double | n <- [-1023 .. 1023]]))
  print (map (read . show) doubles == doubles, map (read . show) floats == floats, map (fromRational . toRational) floats == floats)
  print (digest (show (map decodeFloat doubles)), digest (show [fromRational (a % b) :: Float | (a, b) <- take 200 (zip scatter (tail scatter))]))
  print (Just (-0.0 :: Double), Just (0 / 0 :: Double), Just (-1 / 0 :: Float), read "1.00000005960464477539062501" :: Float, read "1e400" :: Double)
  print (map fromInteger [2 ^ 63 - 1, 2 ^ 65 - 1, negate (10 ^ 30), product [1 .. 25], 10 ^ 400] :: [Double])
  print (floatToDigits 2 (0.375 :: Double), floatToDigits 16 (255.5 :: Float), floatToDigits 10 (0 :: Double), decodeFloat (5e-324 :: Double))
  print (map truncate [1e19, -1e19, 1 / 0 :: Double] :: [Int], round (2 ^ 52 + 0.5 :: Double) :: Integer, floor (-1e-300 :: Double) :: Int)
  print [atan2 y x :: Double | y <- [0, -0, 1, -1], x <- [0, -0, 1, -1]]
  print ([0.1, 0.2 .. 1] :: [Double], [0.1, 0.2 .. 1] :: [Float], scaleFloat 5000 1 :: Double, 1 ** (0 / 0) :: Double, properFraction (-2 :: Double) :: (Int, Double))
  let samples = [0, 0.05, 0.25, 0.35, 0.5, 0.95, 9.5, 99.95, 0.0004, 123456789, -1.5e-9, 0 / 0] :: [Double]
  sequence_ [putStrLn (unwords [style places x "" | x <- samples]) | style <- [showEFloat, showFFloat, showGFloat, showFFloatAlt], places <- [Nothing, Just (-1), Just 0, Just 1, Just 4]]
  sequence_ [putStrLn (unwords [printf template x | x <- samples]) | template <- ["%g", "%.2g", "%v", "%E", "%+9.1f", "%-9.0f|", "% 010.2e", "%#.0f"]]
  sequence_ [putStrLn (unwords [printf template n | n <- [0, 7, -7, 255 :: Int]]) | template <- ["%.3d", "%.0d", "%08.3d", "%#o", "%#06x", "%#X", "%-+4d|", "%u", "%hhx", "%hx", "%v"]]
  printf "%-*d|%.*f|%5c|%05s|%d|%c\n" (4 :: Int) (1 :: Int) (1 :: Int) (2.25 :: Float) 'a' "b" 'c' (100 :: Int)
  print (readFloat "1.5e-2x" :: [(Rational, String)], readFloat "7.e" :: [(Double, String)], readSigned readDec "(-3)" :: [(Int, String)], lexDigits "12a")
