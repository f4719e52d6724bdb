{-# LANGUAGE NoImplicitPrelude, MagicHash #-}
-- | Enumerating the built-in types that are not numbers.
module Lamina.Enum where

import Lamina.Base
import Lamina.Num
import Lamina.Prim
import Lamina.Show

boundedEnumFrom :: (Enum a, Bounded a) => a -> [a]
boundedEnumFrom from = enumFromTo from maxBound

boundedEnumFromThen :: (Enum a, Bounded a) => a -> a -> [a]
boundedEnumFromThen from next = enumFromThenTo from next (if fromEnum next >= fromEnum from then maxBound else minBound)

badArgument :: String -> a
badArgument function = error ("Prelude.Enum." ++ function ++ ": bad argument")

-- | The constructor at a position, in an enumeration that has this many.
constructorAt :: String -> Int -> Int -> a
constructorAt function count tag = if tag >= 0 && tag < count then fromTag tag else badArgument function

instance Bounded () where
  minBound = ()
  maxBound = ()

instance Enum () where
  succ _ = badArgument "().succ"
  pred _ = badArgument "().pred"
  toEnum = constructorAt "().toEnum" 1
  fromEnum () = 0
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Bounded Bool where
  minBound = False
  maxBound = True

instance Enum Bool where
  succ x = constructorAt "Bool.succ" 2 (tagOf x + 1)
  pred x = constructorAt "Bool.pred" 2 (tagOf x - 1)
  toEnum = constructorAt "Bool.toEnum" 2
  fromEnum x = if x then 1 else 0
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Bounded Ordering where
  minBound = LT
  maxBound = GT

instance Enum Ordering where
  succ x = constructorAt "Ordering.succ" 3 (tagOf x + 1)
  pred x = constructorAt "Ordering.pred" 3 (tagOf x - 1)
  toEnum = constructorAt "Ordering.toEnum" 3
  fromEnum = tagOf
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Bounded Char where
  minBound = '\NUL'
  maxBound = '\x10FFFF'

instance Enum Char where
  succ c = if c == maxBound then badArgument "Char.succ" else unsafeChr (ord c + 1)
  pred c = if c == minBound then badArgument "Char.pred" else unsafeChr (ord c - 1)
  toEnum = chr
  fromEnum = ord
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen
  enumFromTo from to = unsafeCoerce (intRange (ord from) (ord to)) -- a character is represented by its code

ord :: Char -> Int
ord (C# c) = I# (ord# c)

chr, unsafeChr, badCode :: Int -> Char
chr code = if code >= 0 && code <= 0x10FFFF then unsafeChr code else badCode code
unsafeChr (I# code) = C# (chr# code)
badCode code = error ("Prelude.chr: bad argument: " ++ showsPrec 9 code "")
