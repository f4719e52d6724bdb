-- | Showing and reading numbers in other bases and notations.
module Numeric
  ( module Lamina.FloatFormats, Floating (..), fromRat
  , showSigned, showIntAtBase, showInt, showHex, showOct, showHFloat, readSigned
  , readInt, readDec, readOct, readHex, readFloat, lexDigits
  ) where

import Data.Foldable (foldl')
import Lamina.Char
import Lamina.FloatFormats
import Lamina.Num (Floating (..), scaledRational)
import Lamina.Read (parseInteger)

showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showSigned showPositive precedence x
  | x < 0 = showParen (precedence > 6) (showChar '-' . showPositive (negate x))
  | otherwise = showPositive x

showIntAtBase :: (Integral a, Show a) => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base digitFor number
  | base <= 1 = error ("Numeric.showIntAtBase: applied to unsupported base " ++ show base)
  | number < 0 = error ("Numeric.showIntAtBase: applied to negative number " ++ show number)
  | otherwise = go number
  where
    go n rest = case quotRem n base of
      (higher, digit) -> (if higher == 0 then id else go higher) (digitFor (fromIntegral digit) : rest)

showInt :: Integral a => a -> ShowS
showInt n = if n < 0 then error "Numeric.showInt: can't show negative numbers" else shows (toInteger n)

showHex, showOct :: (Integral a, Show a) => a -> ShowS
showHex = showIntAtBase 16 intToDigit
showOct = showIntAtBase 8 intToDigit

showHFloat :: RealFloat a => a -> ShowS
showHFloat x
  | isNaN x = showString "NaN"
  | x < 0 || isNegativeZero x = showChar '-' . showHFloat (negate x)
  | isInfinite x = showString "Infinity"
  | x == 0 = showString "0x0p+0"
  | otherwise = case floatToDigits 2 x of
      (bits, point) -> showString "0x1" . fraction (drop 1 bits) . showChar 'p' . shows (point - 1)
  where
    fraction bits = if all (== 0) bits then id else showChar '.' . showString (nibbles bits)
    nibbles [] = []
    nibbles bits = intToDigit (sum (zipWith (*) [8, 4, 2, 1] bits)) : nibbles (drop 4 bits)

readSigned :: Real a => ReadS a -> ReadS a
readSigned readPositive = readParen False $ \text ->
  token text ++ [(negate x, end) | ("-", rest) <- lex text, (x, end) <- token rest]
  where token text = [(x, rest) | (word, rest) <- lex text, (x, "") <- readPositive word]

readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readInt base isValid valueOf text =
  [ (foldl' (\sofar c -> sofar * base + fromIntegral (valueOf c)) 0 digits, rest)
  | (digits@(_ : _), rest) <- [span isValid text] ]

readDec, readOct, readHex :: (Eq a, Num a) => ReadS a
readDec = readInt 10 isDigit digitToInt
readOct = readInt 8 isOctDigit digitToInt
readHex = readInt 16 isHexDigit digitToInt

lexDigits :: ReadS String
lexDigits text = [split | split@(_ : _, _) <- [span isDigit text]]

readFloat :: RealFrac a => ReadS a
readFloat text = [(fromRational value, rest) | (token, rest) <- lex text, value <- valueOf token]
  where
    valueOf token = case span (`notElem` "eE") token of
      _ | Just whole <- parseInteger token -> [fromInteger whole]
      (mantissa@(first : _), power) | isDigit first -> case span isDigit mantissa of
        (whole, point) -> [scaledRational (read (whole ++ drop 1 point)) 10 (powerOf power - places point)]
      _ -> []
    powerOf written = if null written then 0 else read (filter (/= '+') (drop 1 written))
    places point = toInteger (length (drop 1 point))

fromRat :: RealFloat a => Rational -> a
fromRat = fromRational
