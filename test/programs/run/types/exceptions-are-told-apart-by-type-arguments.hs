{-# LANGUAGE ScopedTypeVariables #-}
-- The compiler's own Typeable instances see a type's arguments.
module Main where

import Control.Exception

newtype Thrown a = Thrown a deriving Show

instance Exception a => Exception (Thrown a)

data Red = Red deriving Show
data Blue = Blue deriving Show

instance Exception Red
instance Exception Blue

attempt :: Exception e => e -> IO ()
attempt e = throwIO (Thrown e) `catches`
  [ Handler (\(_ :: Thrown Red) -> putStrLn "red")
  , Handler (\(_ :: Thrown Blue) -> putStrLn "blue")
  , Handler (\(SomeException other) -> print other) ]

main :: IO ()
main = attempt Blue >> attempt Red >> attempt (Thrown Red)
