{-# LANGUAGE RankNTypes #-}
-- Inferred types, classes, defaults, orphan instances, selectors and synonyms all travel in interfaces.
module Main where

import Data.Maybe (listToMaybe)
import Orphans ()
import Stack

both :: Natural [] Maybe -> (Maybe Char, Maybe Bool)
both f = (f "ab", f [])

main :: IO ()
main = do
  print (pushAll "ab" "c", pushTwice True (pushAll [False, True] (0 :: Int)))
  putStrLn (concat [show x | Any x <- [Any 'x', Shown restricted]])
  print ((Tagged 'k' 1) { value = half }, tag (Tagged () ()))
  print (offset (Origin 'o'), (0, ()) { offset = "new" })
  print (both listToMaybe)
