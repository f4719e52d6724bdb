{-# LANGUAGE NoImplicitPrelude, MagicHash #-}
-- | Values as the source text that denotes them.
module Lamina.Show where

import Lamina.Base
import Lamina.Num
import Lamina.Prim

type ShowS = String -> String

class Show a where
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS
  showsPrec _ x rest = show x ++ rest
  show x = showsPrec 0 x ""
  showList xs rest = showListWith shows xs rest
  {-# MINIMAL showsPrec | show #-}

shows :: Show a => a -> ShowS
shows x = showsPrec 0 x

showChar :: Char -> ShowS
showChar c rest = c : rest

showString :: String -> ShowS
showString text rest = text ++ rest

showParen :: Bool -> ShowS -> ShowS
showParen needed inside rest = if needed then '(' : inside (')' : rest) else inside rest

showListWith :: (a -> ShowS) -> [a] -> ShowS
showListWith _ [] rest = '[' : ']' : rest
showListWith element (first : others) rest = '[' : element first (go others)
  where
    go [] = ']' : rest
    go (x : xs) = ',' : element x (go xs)

-- | Shows a function or constructor applied to one argument.
showApplied :: Show a => Int -> String -> a -> ShowS
showApplied precedence name x = showParen (precedence > 10) (\rest -> name ++ ' ' : showsPrec 11 x rest)

instance Show a => Show [a] where
  showsPrec _ = showList

instance Show () where
  show () = "()"

instance Show Bool where
  show truth = if truth then "True" else "False"

instance Show Ordering where
  show LT = "LT"
  show EQ = "EQ"
  show GT = "GT"

instance Show a => Show (Maybe a) where
  showsPrec _ Nothing = showString "Nothing"
  showsPrec precedence (Just x) = showApplied precedence "Just" x

foreign import prim "showsInteger" showsInteger# :: Integer# -> String -> String

instance Show Integer where
  showsPrec precedence (Z# n) rest
    | Z# n < 0 && precedence > 6 = '(' : showsInteger# n (')' : rest)
    | otherwise = showsInteger# n rest
  show (Z# n) = showsInteger# n []

instance Show Int where
  showsPrec precedence n rest = showsPrec precedence (toInteger n) rest
  show n = show (toInteger n)

instance Show Char where
  showsPrec _ '\'' rest = "'\\''" ++ rest
  showsPrec _ c rest = '\'' : showLitChar c ('\'' : rest)
  showList text rest = '"' : showLitString text ('"' : rest)

showLitString :: String -> ShowS
showLitString [] rest = rest
showLitString ('"' : cs) rest = '\\' : '"' : showLitString cs rest
showLitString (c : cs) rest = showLitChar c (showLitString cs rest)

showLitChar :: Char -> ShowS
showLitChar c@(C# code) rest
  | c == '\\' = '\\' : '\\' : rest
  | c >= ' ' && c < '\DEL' = c : rest
  | c > '\DEL' = '\\' : shows (I# (ord# code)) (separate (\next -> next >= '0' && next <= '9'))
  | c == '\DEL' = "\\DEL" ++ rest
  | c == '\SO' = "\\SO" ++ separate (== 'H')
  | c >= '\a' && c <= '\r' = '\\' : pick (I# (ord# code) - 7) "abtnvfr" : rest
  | otherwise = '\\' : pick (I# (ord# code)) controlNames ++ rest
  where
    -- The empty escape keeps the next character from reading as part of this one.
    separate continues = case rest of
      next : _ | continues next -> '\\' : '&' : rest
      _ -> rest

pick :: Int -> [a] -> a
pick _ [] = error "Lamina.Show.pick: the table is too short"
pick position (x : xs) = if position == 0 then x else pick (position - 1) xs

-- | The names of the characters from 0 to 32.
controlNames :: [String]
controlNames =
  [ "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR", "SO", "SI", "DLE"
  , "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS", "US", "SP" ]
