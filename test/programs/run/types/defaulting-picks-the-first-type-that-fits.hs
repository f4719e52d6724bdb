-- A default declaration orders the candidates.
module Main where

default (Int, Float)

limit = 2 ^ 62

main :: IO ()
main = do
  print (limit * 4)
  print (1 / 3)
  print (truncate 2.5, fromIntegral (length "ab"))
