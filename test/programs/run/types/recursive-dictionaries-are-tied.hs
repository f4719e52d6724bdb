{-# LANGUAGE FlexibleContexts, UndecidableInstances, StandaloneDeriving #-}
-- A proof may need itself.
module Main where

newtype Fix f = Fix (f (Fix f))

deriving instance Show (f (Fix f)) => Show (Fix f)

deriving instance Eq (f (Fix f)) => Eq (Fix f)

main :: IO ()
main = do
  let two = Fix (Just (Fix (Just (Fix Nothing))))
  print two
  print (two == two, two == Fix Nothing)
