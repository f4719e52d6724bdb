-- The places where C's functions differ from JavaScript's: ties, signed zeros, NaN and narrow results.
module Main where

import Foreign.C.Types
import Foreign.Ptr
import Numeric (showEFloat)
import System.IO

foreign import ccall "round" cRound :: Double -> Double
foreign import ccall rint :: Double -> Double
foreign import ccall lround :: Double -> CLong
foreign import ccall trunc :: Double -> Double
foreign import ccall ceil :: Double -> Double
foreign import ccall fmod :: Double -> Double -> Double
foreign import ccall remainder :: Double -> Double -> Double
foreign import ccall fmin :: Double -> Double -> Double
foreign import ccall fmax :: Double -> Double -> Double
foreign import ccall fdim :: Double -> Double -> Double
foreign import ccall copysign :: Double -> Double -> Double
foreign import ccall hypot :: Double -> Double -> Double
foreign import ccall ldexp :: Double -> CInt -> Double
foreign import ccall sqrtf :: Float -> Float
foreign import ccall powf :: Float -> Float -> Float
foreign import ccall labs :: CLong -> CLong
foreign import ccall isspace :: CInt -> CInt
foreign import ccall ispunct :: CInt -> CInt
foreign import ccall iscntrl :: CInt -> CInt
foreign import ccall isxdigit :: CInt -> CInt
foreign import ccall tolower :: Char -> Char
foreign import ccall erf :: Double -> Double
foreign import ccall erfc :: Double -> Double
foreign import ccall lgamma :: Double -> Double
foreign import ccall tgamma :: Double -> Double
foreign import ccall logb :: Double -> Double
foreign import ccall ilogb :: Double -> CInt
foreign import ccall lrint :: Double -> CLong
foreign import ccall ffs :: CInt -> CInt
foreign import ccall putchar :: CInt -> IO CInt
foreign import ccall fflush :: Ptr () -> IO CInt
foreign import ccall rand :: IO CInt
foreign import ccall srand :: CUInt -> IO ()

main :: IO ()
main = do
  let halves = [-2.5, -1.5, -0.5, -0.2, 0.49999999999999994, 0.5, 1.5, 2.5, 4503599627370497]
      pairs = [(5, 2), (7, 2), (-5, 2), (5.5, -2), (-4, 2), (1, 0), (0 / 0, 1), (1, 0 / 0), (3, 1 / 0)]
  mapM_ (\f -> print (map f halves)) [cRound, rint, trunc, ceil]
  print (map lround halves)
  mapM_ (\f -> print (map (uncurry f) pairs)) [fmod, remainder, fmin, fmax, fdim]
  print (copysign 3 (-0.0), copysign (-3) 0, hypot 3 4, hypot (1 / 0) (0 / 0))
  print (ldexp 3 4, ldexp 1 (-1074), ldexp 5.0e-324 2000, ldexp 1.0e308 (-2090), ldexp 1 5000, ldexp 0 5000)
  print (sqrtf 2, powf 2 0.5, labs (-9007199254740993))
  mapM_ (\f -> print [c | c <- [-1 .. 255], f c /= 0]) [isspace, ispunct, iscntrl, isxdigit]
  putStrLn (map tolower "MiXed @[")
  sequence [rand, rand, rand] >>= print
  mapM_ (\seed -> srand seed >> sequence [rand, rand] >>= print) [0, 42, 4000000000]
  print (map logb [0, 0.3, -8, 5.0e-324, 1 / 0], ilogb 1000, map lrint halves, map ffs [0, 12, minBound])
  mapM_ (\f -> print [showEFloat (Just 12) (f x) "" | x <- [-7, -2.5, 0, 1e-20, 0.5, 1, 5, 7.25, 1 / 0, 0 / 0]]) [erf, erfc, lgamma, tgamma]
  print (erf 1, tgamma 0.5, tgamma 21, hypot 1 3, isspace 32, ispunct 33)
  hFlush stdout
  mapM_ putchar [97, 10] >> fflush nullPtr >>= print
  putchar 98 >>= print
