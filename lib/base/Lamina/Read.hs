{-# LANGUAGE NoImplicitPrelude, MagicHash #-}
-- | Values from the source text that denotes them.
module Lamina.Read where

import Lamina.Base
import Lamina.Char
import Lamina.Double ()
import Lamina.Float ()
import Lamina.Lexer
import Lamina.List
import Lamina.Num
import Lamina.Prim

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readPrec :: ReadPrec a
  readListPrec :: ReadPrec [a]
  readsPrec = readPrec_to_S readPrec
  readList = readListDefault
  readPrec = ReadPrec readsPrec
  readListPrec = ReadPrec (\_ -> readList)
  {-# MINIMAL readsPrec | readPrec #-}

-- | A 'readsPrec' under a name of its own, so that "Text.Read" can make it a monad.
newtype ReadPrec a = ReadPrec {readPrec_to_S :: Int -> ReadS a}

readListDefault :: Read a => ReadS [a]
readListDefault = readParen False (readBracketed reads)

reads :: Read a => ReadS a
reads = readsPrec 0

read :: Read a => String -> a
read text = case readWhole text of
  [x] -> x
  readings -> error (whyUnreadable "Prelude.read" readings)

-- | The readings that use up the text.
readWhole :: Read a => String -> [a]
readWhole text = [x | (x, rest) <- reads text, [] <- [dropWhile isSpace rest]]

whyUnreadable :: String -> [a] -> String
whyUnreadable function [] = function ++ ": no parse"
whyUnreadable function _ = function ++ ": ambiguous parse"

lex :: ReadS String
lex = firstToken

-- | What is left after a bracket, comma or other token of one character, if that comes next.
afterMark :: Char -> String -> [String]
afterMark mark text = case dropWhile isSpace text of
  c : rest | c == mark -> [rest]
  _ -> []

readParen :: Bool -> ReadS a -> ReadS a
readParen required inside text = if required then enclosed else inside text ++ enclosed
  where
    enclosed =
      [ (x, end)
      | start <- afterMark '(' text, (x, rest) <- readParen False inside start, end <- afterMark ')' rest ]

readBracketed :: ReadS a -> ReadS [a]
readBracketed element text = flatMap (\start -> close [] start ++ next [] start) (afterMark '[' text)
  where
    close seen input = [(reverse seen, rest) | rest <- afterMark ']' input]
    next seen input = case element input of
      [only] -> continue seen only -- the usual case, which needs no stack
      readings -> flatMap (continue seen) readings
    continue seen (x, input) = case afterMark ',' input of
      rest : _ -> next (x : seen) rest
      [] -> close (x : seen) input

readNamed :: [(String, a)] -> ReadS a
readNamed table = readParen False (\text -> [(x, rest) | (name, rest) <- lex text, Just x <- [lookup name table]])

-- | Reads a function or constructor applied to one argument.
readApplied :: Read a => Int -> String -> (a -> b) -> ReadS b
readApplied precedence name build = readParen (precedence > 10) $ \text ->
  [(build x, end) | (token, rest) <- lex text, token == name, (x, end) <- readsPrec 11 rest]

mapReadings :: (a -> b) -> [(a, String)] -> [(b, String)]
mapReadings f readings = [(f x, rest) | (x, rest) <- readings]

instance Read a => Read [a] where
  readsPrec = readPrec_to_S readListPrec

instance Read () where
  readsPrec _ = readParen False (\text -> [((), end) | rest <- afterMark '(' text, end <- afterMark ')' rest])

instance Read Bool where
  readsPrec _ = readNamed [("False", False), ("True", True)]

instance Read Ordering where
  readsPrec _ = readNamed [("LT", LT), ("EQ", EQ), ("GT", GT)]

instance Read a => Read (Maybe a) where
  readsPrec precedence text = readNamed [("Nothing", Nothing)] text ++ readApplied precedence "Just" Just text

instance Read Char where
  readsPrec _ = readParen False $ \text ->
    [(c, rest) | ('\'' : body, rest) <- lex text, ((c, _), _) <- literalChar body]
  readList = readParen False $ \text ->
    [(string, rest) | body <- afterMark '"' text, ((string, _), rest) <- stringBody body] ++ readBracketed reads text

-- Numbers

foreign import prim "parseInteger" parseInteger :: String -> Maybe Integer
foreign import prim "parseDouble" parseDouble :: String -> Maybe Double
foreign import prim "parseSingle" parseFloat :: String -> Maybe Float

-- | As in GHC, a negative number needs no parentheses, whatever the precedence.
readNumber :: Num a => (String -> Maybe a) -> Int -> ReadS a
readNumber parse _ = readParen False $ \text -> case lex text of
  [("-", rest)] -> mapReadings negate (unsigned (lex rest))
  tokens -> unsigned tokens
  where unsigned tokens = [(x, rest) | (token, rest) <- tokens, Just x <- [parse token]]

instance Read Integer where
  readsPrec precedence text = case text of
    c : _ | isDigit c -> plain 0 text
    _ -> general
    where
      general = readNumber parseInteger precedence text
      -- A short run of decimal digits needs no lexer.
      plain :: Int -> ReadS Integer
      plain !value (c : cs)
        | isDigit c && value < 100000000000000 = plain (value * 10 + digitToInt c) cs
        | isAlphaNum c || c == '.' = general
      plain value rest = [(toInteger value, rest)]

readIntegral :: Num a => Int -> ReadS a
readIntegral precedence text = mapReadings fromInteger (readsPrec precedence text)

instance Read Int where
  readsPrec = readIntegral

instance Read Double where
  readsPrec = readNumber parseDouble

instance Read Float where
  readsPrec = readNumber parseFloat

instance (Integral a, Read a) => Read (Ratio a) where
  readsPrec precedence = readParen (precedence > 7) $ \text ->
    [ (top % bottom, end)
    | (top, middle) <- readsPrec 8 text, ("%", rest) <- lex middle, (bottom, end) <- readsPrec 8 rest ]
