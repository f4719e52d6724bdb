{-# LANGUAGE MagicHash #-}
-- A constructor with arguments missing evaluates none of them yet, and shares them between its calls.
module Main where

import GHC.Exts
import System.IO.Unsafe

data Pair = Pair Int Int deriving Show
data Strict = Strict !Int Int deriving Show
data Raw = Raw Int# Double# Int
data Single = Single !Int deriving (Show, Eq, Ord)
data Nested = Nested !Single deriving (Show, Eq, Ord)
newtype Op = Op (Int -> Int)

noisy :: String -> Int -> Int
noisy label n = unsafePerformIO (putStrLn label >> pure n)
{-# NOINLINE noisy #-}

total :: Raw -> Double
total (Raw i d n) = fromIntegral (I# i + n) + D# d

-- GHC 9.0.2 at -O0 evaluates a partial application's arguments again at every call, unless they are kept apart.
one, two :: Int
one = noisy "lazy" 1
two = noisy "strict" 2
{-# NOINLINE one #-}
{-# NOINLINE two #-}

main :: IO ()
main = do
  let lazy = Pair one
      strict = Strict two
  lazy `seq` strict `seq` putStrLn "nothing yet"
  length (show (map lazy [1, 2], map strict [3, 4])) `seq` print (map lazy [1, 2], map strict [3, 4])
  print (map (total . Raw (2# *# 3#) 0.5##) [1, 2])
  print (maximum (map (Nested . Single) [3, 9, 4]), Single 1 == Single 2)
  print [f 1 | Op f <- map Op [succ, negate]]
