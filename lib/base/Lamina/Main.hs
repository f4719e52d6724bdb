{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples #-}
-- | Where a program starts and ends.
module Lamina.Main (runMain, getProgName) where

import Lamina.Base
import Lamina.Catch
import Lamina.Exception
import Lamina.Handle
import Lamina.IOError
import Lamina.Num
import Lamina.Prim
import Lamina.Show

foreign import prim "programName" programName# :: World# -> (# String #)
foreign import prim "endProgram" endProgram# :: World# -> (# () #)

getProgName :: IO String
getProgName = IO (\world -> programName# world)

-- | Runs @main@, and gives the exit status.
runMain :: IO a -> IO Int
runMain main = do
  status <- (main >> return 0) `catch` report
  IO (\world -> endProgram# world)
  return status

-- | Showing an exception can throw another, which is then reported in its place.
report :: SomeException -> IO Int
report problem = describe problem `catch` report

describe :: SomeException -> IO Int
describe problem
  | Just ExitSuccess <- fromException problem = return 0
  | Just (ExitFailure status) <- fromException problem = return status
  | Just (IOError ResourceVanished _ _ (Just "<stdout>")) <- fromException problem = return 0
  | Just StackOverflow <- fromException problem = complain "stack overflow" >> return 2
  | otherwise = complain (show problem) >> return 1

complain :: String -> IO ()
complain message = do
  name <- getProgName
  _ <- evaluate (foldrList seq () message)
  reportLine (name ++ ": " ++ message) `catch` \(_ :: IOException) -> return ()
