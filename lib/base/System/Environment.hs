{-# LANGUAGE MagicHash, UnboxedTuples #-}
module System.Environment
  ( getArgs, getProgName, withArgs, withProgName, getEnv, lookupEnv, setEnv, unsetEnv, getEnvironment
  ) where

import Control.Exception (bracket_)
import Lamina.IOError
import Lamina.Main
import Lamina.Prim

foreign import prim "programArguments" programArguments# :: World# -> (# [String] #)
foreign import prim "replaceProgram" replaceProgram# :: String -> [String] -> World# -> (# () #)
foreign import prim "environment" environment# :: World# -> (# [(String, String)] #)
foreign import prim "lookupVariable" lookupVariable# :: String -> World# -> (# Maybe String #)
foreign import prim "setVariable" setVariable# :: String -> String -> World# -> (# () #)

getArgs :: IO [String]
getArgs = IO (\world -> programArguments# world)

withArgs :: [String] -> IO a -> IO a
withArgs arguments action = getProgName >>= \name -> runAs name arguments action

withProgName :: String -> IO a -> IO a
withProgName name action = getArgs >>= \arguments -> runAs name arguments action

runAs :: String -> [String] -> IO a -> IO a
runAs name arguments action = do
  restore <- replace <$> getProgName <*> getArgs
  bracket_ (replace name arguments) restore action
  where replace newName newArguments = IO (\world -> replaceProgram# newName newArguments world)

getEnvironment :: IO [(String, String)]
getEnvironment = IO (\world -> environment# world)

lookupEnv :: String -> IO (Maybe String)
lookupEnv name = IO (\world -> lookupVariable# name world)

getEnv :: String -> IO String
getEnv name =
  lookupEnv name >>= maybe (ioError (IOError NoSuchThing "getEnv" "no environment variable" (Just name))) return

setEnv :: String -> String -> IO ()
setEnv name value
  | null name || '=' `elem` name = ioError (IOError InvalidArgument "setEnv" "Invalid argument" Nothing)
  | otherwise = IO (\world -> setVariable# name value world)

unsetEnv :: String -> IO ()
unsetEnv name = setEnv name ""
