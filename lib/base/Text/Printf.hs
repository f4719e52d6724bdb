-- | Formatting in the manner of C, for any number of arguments.
module Text.Printf (printf, hPrintf, PrintfType, HPrintfType, PrintfArg, IsChar (..)) where

import Data.Int
import Data.Word
import Lamina.Handle (Handle, hPutStr)
import Lamina.Printf
import Numeric.Natural

printf :: PrintfType result => String -> result
printf template = collect template []

hPrintf :: HPrintfType result => Handle -> String -> result
hPrintf target template = collectFor target template []

-- Each method takes the template, and the arguments so far with the last one first.
class PrintfType result where
  collect :: String -> [Argument] -> result

class HPrintfType result where
  collectFor :: Handle -> String -> [Argument] -> result

instance IsChar c => PrintfType [c] where
  collect template arguments = map fromChar (fill template (reverse arguments))

instance PrintfType (IO a) where
  collect template arguments = noResult <$ putStr (collect template arguments)

instance HPrintfType (IO a) where
  collectFor target template arguments = noResult <$ hPutStr target (collect template arguments)

noResult :: a
noResult = error "printf: the action has no result"

instance (PrintfArg a, PrintfType result) => PrintfType (a -> result) where
  collect template arguments x = collect template (argument x : arguments)

instance (PrintfArg a, HPrintfType result) => HPrintfType (a -> result) where
  collectFor target template arguments x = collectFor target template (argument x : arguments)

class IsChar c where
  toChar :: c -> Char
  fromChar :: Char -> c

instance IsChar Char where
  toChar c = c
  fromChar c = c

class PrintfArg a where
  argument :: a -> Argument

bounded :: (Integral a, Bounded a) => a -> Argument
bounded n = Whole (Just (toInteger (minBound `asTypeOf` n))) (toInteger n)

instance PrintfArg Char where argument = Character
instance IsChar c => PrintfArg [c] where argument = Text . map toChar
instance PrintfArg Double where argument = Fraction
instance PrintfArg Float where argument = Fraction
instance PrintfArg Integer where argument = Whole Nothing
instance PrintfArg Natural where argument = Whole Nothing . toInteger
instance PrintfArg Int where argument = bounded
instance PrintfArg Int8 where argument = bounded
instance PrintfArg Int16 where argument = bounded
instance PrintfArg Int32 where argument = bounded
instance PrintfArg Int64 where argument = bounded
instance PrintfArg Word where argument = bounded
instance PrintfArg Word8 where argument = bounded
instance PrintfArg Word16 where argument = bounded
instance PrintfArg Word32 where argument = bounded
instance PrintfArg Word64 where argument = bounded
