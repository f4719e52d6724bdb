{-# LANGUAGE MagicHash, BangPatterns #-}
-- An unlifted argument or binding is computed even if nothing uses it.
module Main where

import Control.Exception
import GHC.Exts

ignore :: Int# -> Int
ignore _ = 0

unbox :: Int -> Int#
unbox (I# n) = n

attempt :: Int -> IO ()
attempt n = (evaluate n >>= print) `catch` \(ErrorCall message) -> putStrLn message

main :: IO ()
main = do
  attempt (ignore (unbox (error "argument")))
  attempt (let n = unbox (error "binding") in 1)
  attempt (let !(I# n) = error "pattern" in 2)
  attempt (let a = 2# +# 3#; b = a *# a in I# b)
