-- An instance without a method works until that method is used.
module Main where

import Control.Exception

class Animal a where
  noise :: a -> String
  legs :: a -> Int

instance Animal () where
  legs _ = 4

main :: IO ()
main = do
  print (legs ())
  putStrLn (noise ()) `catch` \(NoMethodError _) -> putStrLn "no method"
