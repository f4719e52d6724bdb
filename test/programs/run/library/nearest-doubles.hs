-- Where V8's own functions are one unit off in the last place, or close to a special case.
import Numeric

foreign import ccall "math.h log2" log2 :: Double -> Double
foreign import ccall "math.h atan2" angle :: Double -> Double -> Double

main :: IO ()
main = do
  print [x ** y | x <- [2, 10, 0.5, 1.05, -3 :: Double], y <- [1.5, 3, -5, 22, 1 / 3, 0, 400]]
  print [f x | f <- [exp, log, sin, cos, tan, atan, cosh, asinh, acosh], x <- [0.7, 1, 3, 5, 6.5, 11, 700 :: Double]]
  print [f x | f <- [asin, acos], x <- [-1, -0.6, 1e-9, 0.3, 0.5, 0.9, 0.99999, 2 :: Double]]
  print [f x | f <- [exp, log, sin, cos, tan, atan], x <- [0, -0, pi, pi / 2, 1e-310, 1e5, 1 / 0, 0 / 0, -740 :: Double]]
  print (map log2 [8, 10, 0.1], [angle y x | y <- [-1, 0, 3], x <- [-7, 0, 2]])
  print [showHFloat x "" | x <- [0, -1.5, 0.1, 1e300, 1 / 0 :: Double]]
  print (map log1pexp [1, 50 :: Double], map log1mexp [-1, -0.1 :: Double])
  print (concatMap readFloat ["1.5e2x", " 12", "0x10", "1e-2", "x", "3."] :: [(Double, String)])
