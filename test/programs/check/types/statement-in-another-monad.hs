-- A do block stays in one monad.
module Case where

bad :: IO ()
bad = do
  x <- Just 'a'
  print x
