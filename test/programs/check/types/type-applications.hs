{-# LANGUAGE TypeApplications, ScopedTypeVariables, AllowAmbiguousTypes, RankNTypes #-}
-- Type arguments follow the order of the signature, with a class's first.
module Case where

class Named a where
  name :: String

instance Named Int where
  name = "Int"

instance Named a => Named [a] where
  name = "list of " ++ name @a

flipped :: forall b a. a -> b -> a
flipped x _ = x

late :: Int -> forall a. Show a => a -> String
late _ = show

uses = (name @[Int], flipped @Bool @Char 'x' True, fmap @Maybe @_ @Int length (Just "a"), late 1 @Int 2, Left @Int @Bool 1)
