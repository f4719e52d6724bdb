{-# LANGUAGE NoImplicitPrelude #-}
-- | Splits one Haskell token off the front of a text.
module Lamina.Lexer (ReadS, firstToken, literalChar, stringBody, spanWith) where

import Lamina.Base
import Lamina.Char
import Lamina.Enum
import Lamina.List
import Lamina.Num
import Lamina.Prim
import Lamina.Show

-- | A parser: every way to read a value from the front of a text, each with what is left over.
type ReadS a = String -> [(a, String)]

firstToken :: ReadS String
firstToken [] = [("", "")]
firstToken text@(c : cs)
  | isSpace c = firstToken cs
  | isAlpha c || c == '_' = [spanWith (\x -> isAlphaNum x || x == '_' || x == '\'') text]
  | isDigit c = [number text]
  | elemList c ",;()[]{}`" = [([c], cs)]
  | c == '"' = [(take (width + 1) text, rest) | ((_, width), rest) <- stringBody cs]
  | c == '\'' = [(take (width + 2) text, rest) | take 1 cs /= "'", ((_, width), '\'' : rest) <- literalChar cs]
  | isOperatorChar c = [spanWith isOperatorChar text]
  | otherwise = []

isOperatorChar :: Char -> Bool
isOperatorChar c = if isAscii c then elemList c "!@#$%&*+./<=>?\\^|:-~" else isSymbol c || isPunctuation c

-- | An eager 'span', since tokens are short.
spanWith :: (Char -> Bool) -> String -> (String, String)
spanWith keep (c : cs) | keep c = case spanWith keep cs of (kept, rest) -> (c : kept, rest)
spanWith _ text = ([], text)

number :: String -> (String, String)
number ('0' : mark : text@(d : _))
  | toLower mark == 'x' && isHexDigit d = prefixed ['0', mark] (spanWith isHexDigit text)
  | toLower mark == 'o' && isOctDigit d = prefixed ['0', mark] (spanWith isOctDigit text)
number text = digitsThen fraction text
  where
    fraction ('.' : rest@(d : _)) | isDigit d = prefixed "." (digitsThen power rest)
    fraction rest = power rest
    power (e : rest@(d : _)) | toLower e == 'e' && isDigit d = prefixed [e] (spanWith isDigit rest)
    power (e : sign : rest@(d : _))
      | toLower e == 'e' && elemList sign "+-" && isDigit d = prefixed [e, sign] (spanWith isDigit rest)
    power rest = ("", rest)
    digitsThen next input = case spanWith isDigit input of (digits, rest) -> prefixed digits (next rest)

prefixed :: String -> (String, String) -> (String, String)
prefixed front (token, rest) = (front ++ token, rest)

-- | A character as it is written between quotes, and how many characters write it.
literalChar :: ReadS (Char, Int)
literalChar [] = []
literalChar ('\\' : text) = [((c, width + 1), rest) | ((c, width), rest) <- escape text]
literalChar (c : rest) = [((c, 1), rest)]

escape :: ReadS (Char, Int)
escape [] = []
escape text@(c : cs)
  | Just meaning <- lookup c (zip "abfnrtv\\\"'" "\a\b\f\n\r\t\v\\\"'") = [((meaning, 1), cs)]
  | c == '^' = [((chr (ord letter - ord '@'), 2), rest) | letter : rest <- [cs], letter >= '@', letter <= '_']
  | isDigit c = code 0 10 isDigit text
  | toLower c == 'x' = code 1 16 isHexDigit cs
  | toLower c == 'o' = code 1 8 isOctDigit cs
  | otherwise = take 1 -- SOH is listed before SO
      [ ((meaning, width), drop width text)
      | (name, meaning) <- ("DEL", '\DEL') : zip controlNames ['\NUL' ..], let width = lengthList name
      , take width text == name ]
  where
    code :: Int -> Integer -> (Char -> Bool) -> ReadS (Char, Int)
    code markWidth radix isValid input =
      [ ((chr (fromInteger value), markWidth + lengthList digits), rest)
      | (digits@(_ : _), rest) <- [spanWith isValid input]
      , let value = foldlList' (\sofar d -> sofar * radix + toInteger (digitToInt d)) 0 digits
      , value <= 0x10FFFF ]

-- | What follows a string's opening quote: its meaning, and its width up to and with the closing quote.
stringBody :: ReadS (String, Int)
stringBody = go [] 1
  where
    go :: String -> Int -> ReadS (String, Int)
    go seen !width ('"' : rest) = [((reverse seen, width), rest)]
    go seen width ('\\' : '&' : rest) = go seen (width + 2) rest
    go seen width ('\\' : text@(c : _)) | isSpace c = case spanWith isSpace text of
      (gap, '\\' : rest) -> go seen (width + lengthList gap + 2) rest
      _ -> []
    go seen width text = case literalChar text of
      ((c, extra), rest) : _ -> go (c : seen) (width + extra) rest
      [] -> []
