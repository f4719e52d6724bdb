{-# LANGUAGE PatternSynonyms, OverloadedStrings, ViewPatterns #-}
-- A synonym or an overloaded literal says nothing about the constructors of the same value.
module M where

import Data.String

data Nat = Zero | Succ Nat deriving Eq

instance Num Nat where
  fromInteger 0 = Zero
  fromInteger n = Succ (fromInteger (n - 1))
  Zero   + n = n
  Succ m + n = Succ (m + n)
  m * _  = m
  negate = id
  abs    = id
  signum = id

literalThenConstructors :: Nat -> Bool -> Int
literalThenConstructors 0        True = 0
literalThenConstructors Zero     _    = 1
literalThenConstructors (Succ _) _    = 2

pattern One :: Nat
pattern One = Succ Zero

synonymThenConstructors :: Nat -> Bool -> Int
synonymThenConstructors One      True = 0
synonymThenConstructors Zero     _    = 1
synonymThenConstructors (Succ _) _    = 2

pattern Point :: Bool -> Bool -> (Bool, Bool)
pattern Point {left, right} = (left, right)
{-# COMPLETE Point #-}

byLabel :: (Bool, Bool) -> Int
byLabel Point {right = True} = 0
byLabel (Point _ False)      = 1

byOtherLabel :: (Bool, Bool) -> Int
byOtherLabel Point {left = True} = 0
byOtherLabel (Point _ False)     = 1

newtype Name = Name String deriving Eq

instance IsString Name where
  fromString = Name

names :: Name -> Int
names "a" = 0
names "b" = 1
names "a" = 2
names _   = 3

strings :: String -> Int
strings ""      = 0
strings (_ : _) = 1
