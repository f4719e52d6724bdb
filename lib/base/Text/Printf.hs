{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}
-- | Formatting in the manner of C, for any number of arguments.
module Text.Printf
  ( printf, hPrintf, PrintfType, HPrintfType, PrintfArg (..), ModifierParser, FormatParse (..)
  , module Lamina.Printf.Field
  ) where

import Data.Int
import Data.Word
import Lamina.Handle (Handle, hPutStr)
import Lamina.Printf.Field
import Lamina.Printf.Template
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

instance IsUnit () a => PrintfType (IO a) where
  collect template arguments = fromUnit <$> putStr (collect template arguments)

instance IsUnit () a => HPrintfType (IO a) where
  collectFor target template arguments = fromUnit <$> hPutStr target (collect template arguments)

-- | Its dependency makes the result of the action @()@, even where nothing else says so.
class IsUnit a b | a -> b where
  fromUnit :: a -> b

instance IsUnit () () where
  fromUnit = id

instance (PrintfArg a, PrintfType result) => PrintfType (a -> result) where
  collect template arguments x = collect template (argument x : arguments)

instance (PrintfArg a, HPrintfType result) => HPrintfType (a -> result) where
  collectFor target template arguments x = collectFor target template (argument x : arguments)

class PrintfArg a where
  formatArg :: a -> FieldFormatter
  parseFormat :: a -> ModifierParser
  parseFormat _ = noModifiers
  {-# MINIMAL formatArg #-}

argument :: PrintfArg a => a -> Argument
argument x = Argument (parseFormat x) (formatArg x)

instance IsChar c => PrintfArg [c] where formatArg = formatString
instance PrintfArg Double where formatArg = formatRealFloat
instance PrintfArg Float where formatArg = formatRealFloat
instance PrintfArg Char where { formatArg = formatChar; parseFormat _ = sizeModifiers }
instance PrintfArg Integer where { formatArg = formatInteger; parseFormat _ = sizeModifiers }
instance PrintfArg Natural where { formatArg = formatInteger . toInteger; parseFormat _ = sizeModifiers }
instance PrintfArg Int where { formatArg = formatInt; parseFormat _ = sizeModifiers }
instance PrintfArg Int8 where { formatArg = formatInt; parseFormat _ = sizeModifiers }
instance PrintfArg Int16 where { formatArg = formatInt; parseFormat _ = sizeModifiers }
instance PrintfArg Int32 where { formatArg = formatInt; parseFormat _ = sizeModifiers }
instance PrintfArg Int64 where { formatArg = formatInt; parseFormat _ = sizeModifiers }
instance PrintfArg Word where { formatArg = formatInt; parseFormat _ = sizeModifiers }
instance PrintfArg Word8 where { formatArg = formatInt; parseFormat _ = sizeModifiers }
instance PrintfArg Word16 where { formatArg = formatInt; parseFormat _ = sizeModifiers }
instance PrintfArg Word32 where { formatArg = formatInt; parseFormat _ = sizeModifiers }
instance PrintfArg Word64 where { formatArg = formatInt; parseFormat _ = sizeModifiers }
