-- A high and a low surrogate are two characters, and never the one that they spell in UTF-16.
{-# LANGUAGE OverloadedStrings, DataKinds, ScopedTypeVariables, KindSignatures, FlexibleInstances #-}
import Control.Exception
import Data.Proxy
import Data.String
import Data.Typeable
import GHC.TypeLits
import System.Environment
import System.IO
import System.IO.Error

newtype Name = Name String deriving (Eq, Show)
instance IsString Name where fromString = Name

which :: String -> Int
which "\128512" = 1
which "\55357\56832" = 2
which "\55357\64976\56832" = 3
which "a\55357\&\56832b" = 4
which "a\128512b" = 5
which "\55357" = 6
which _ = 0

named :: (Eq a, IsString a) => a -> Int
named "\128512" = 1
named "\55357\56832" = 2
named _ = 0

class Known (s :: Symbol) where known :: Proxy s -> Int
instance Known "\128512" where known _ = 1
instance Known "\55357\56832" where known _ = 2

samples :: [String]
samples =
  [ "\128512", "\55357\56832", "\55357\64976\56832", "\55357\64976\64976\56832", "a\xD83D\
    \\xDE00b", "a😀b", "\55357", "\56832\55357", "\55357\55357\56832\56832", "\128512\64976\56832", "\55357\64976" ]

attempt :: IO () -> IO ()
attempt action = action `catch` \problem -> print (ioeGetErrorType problem)

main :: IO ()
main = do
  mapM_ (\text -> print (map fromEnum text, which text, named text, named (Name text))) samples
  print (which ['\55357', '\56832'], "\55357\56832" :: Name, "\55357" ++ "\56832" == ("\128512" :: String))
  print (read (show samples) == samples, samples)
  print (symbolVal (Proxy :: Proxy "\55357\56832"), known (Proxy :: Proxy "\55357\56832"), known (Proxy :: Proxy "😀"))
  print (typeRep (Proxy :: Proxy "\55357\56832"), typeRep (Proxy :: Proxy "é\1\&2"))
  print (typeRep (Proxy :: Proxy "\55357\56832") == typeRep (Proxy :: Proxy "\128512"))
  evaluate (errorWithoutStackTrace "\55357\56832") `catch` \(ErrorCall message) -> print message
  putStr "written \55357\56832 lost" `catch` \(problem :: IOException) -> print problem
  putChar '\56832' `catch` \(problem :: IOException) -> print problem
  attempt (readFile "\55357\56832" >>= putStr)
  attempt (withArgs ["\55357\56832"] (getArgs >>= print))
  attempt (setEnv "SURROGATES" "\55357\56832")
  hSetEncoding stdout latin1 >> attempt (putStrLn "latin \321")
  hSetEncoding stdout char8 >> attempt (putStrLn "bytes \321\65602")
