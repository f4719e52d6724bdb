{-# LANGUAGE ExistentialQuantification #-}
-- Statements and generators open existentials too.
module Case where

data Shown = forall a. Show a => Shown a

texts xs = [show x | Shown x <- xs]

run :: IO Shown -> IO ()
run action = do
  Shown x <- action
  let twice = show x ++ show x
  putStrLn twice
