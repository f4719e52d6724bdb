{-# LANGUAGE NoImplicitPrelude, MagicHash #-}
-- | Classes of characters. ASCII is decided here, and the rest of Unicode by the runtime.
module Lamina.Char where

import Lamina.Base
import Lamina.Enum
import Lamina.Num
import Lamina.Prim
import Lamina.Show

foreign import prim "generalCategory" generalCategory# :: Char# -> Int#
foreign import prim "toUpper" toUpper# :: Char# -> Char#
foreign import prim "toLower" toLower# :: Char# -> Char#
foreign import prim "toTitle" toTitle# :: Char# -> Char#

-- | The position of a character's category among the constructors of GeneralCategory.
categoryIndex :: Char -> Int
categoryIndex (C# c) = I# (generalCategory# c)

inCategories :: Int -> Int -> Char -> Bool
inCategories low high c = case categoryIndex c of index -> index >= low && index <= high

isAscii, isLatin1, isAsciiUpper, isAsciiLower, isDigit, isOctDigit, isHexDigit, isControl :: Char -> Bool
isAscii c = c < '\x80'
isLatin1 c = c <= '\xFF'
isAsciiUpper c = c >= 'A' && c <= 'Z'
isAsciiLower c = c >= 'a' && c <= 'z'
isDigit c = c >= '0' && c <= '9'
isOctDigit c = c >= '0' && c <= '7'
isHexDigit c = isDigit c || c >= 'a' && c <= 'f' || c >= 'A' && c <= 'F'
isControl c = c < ' ' || c >= '\DEL' && c <= '\x9F'

isSpace, isUpper, isLower, isAlpha, isLetter, isAlphaNum, isPrint :: Char -> Bool
isSpace c = if isAscii c then c == ' ' || c >= '\t' && c <= '\r' else inCategories 22 22 c
isUpper c = if isAscii c then isAsciiUpper c else inCategories 0 0 c || inCategories 2 2 c
isLower c = if isAscii c then isAsciiLower c else inCategories 1 1 c
isAlpha c = if isAscii c then isAsciiLower c || isAsciiUpper c else inCategories 0 4 c
isLetter = isAlpha
isAlphaNum c = if isAscii c then isAsciiLower c || isAsciiUpper c || isDigit c else isAlpha c || isNumber c
isPrint c = if isAscii c then c >= ' ' && c < '\DEL' else inCategories 0 22 c

isMark, isNumber, isPunctuation, isSymbol, isSeparator :: Char -> Bool
isMark = inCategories 5 7
isNumber = inCategories 8 10
isPunctuation = inCategories 11 17
isSymbol = inCategories 18 21
isSeparator = inCategories 22 24

toUpper, toLower, toTitle :: Char -> Char
toUpper (C# c) = C# (toUpper# c)
toLower (C# c) = C# (toLower# c)
toTitle (C# c) = C# (toTitle# c)

digitToInt :: Char -> Int
digitToInt c
  | isDigit c = ord c - ord '0'
  | isHexDigit c = ord (toLower c) - ord 'a' + 10
  | otherwise = error ("Char.digitToInt: not a digit " ++ show c)

intToDigit :: Int -> Char
intToDigit n
  | n < 0 || n > 15 = error ("Char.intToDigit: not a digit " ++ show n)
  | n < 10 = unsafeChr (ord '0' + n)
  | otherwise = unsafeChr (ord 'a' + n - 10)
