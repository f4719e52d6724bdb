{-# LANGUAGE MagicHash #-}

import GHC.Exts (Double (D#), Float (F#))

double :: Double -> Int
double (D# 0.0##) = 0
double (D# 1.5##) = 1
double _ = 2

float :: Float -> Bool
float (F# 0.1#) = True
float _ = False

word :: String -> Char -> Integer -> Int
word "" 'a' _ = 1
word "one" _ 100000000000000000000 = 2
word "only" 'b' (-1) = 3
word _ _ _ = 4

main :: IO ()
main = do
  print (map double [0, -0, 1.5, 0 / 0], map float [0.1, 0.2])
  print [word "" 'a' undefined, word "one" 'a' (10 ^ 20), word "only" 'b' (-1), word ('x' : undefined) 'a' 0]
