-- | Reading a printf template, and matching its fields with the arguments.
module Lamina.Printf.Template (Argument (..), ModifierParser, FormatParse (..), noModifiers, sizeModifiers, fill) where

import Data.Foldable (foldl')
import Lamina.Char
import Lamina.Printf.Field

data FormatParse = FormatParse { fpModifiers :: String, fpChar :: Char, fpRest :: String }

-- | Reads what follows a field's precision.
type ModifierParser = String -> FormatParse

data Argument = Argument ModifierParser FieldFormatter

noModifiers, sizeModifiers :: ModifierParser
noModifiers [] = errorShortFormat
noModifiers (conversion : rest) = FormatParse "" conversion rest
sizeModifiers text = case span (`elem` "hlL") text of (size, rest) -> (noModifiers rest) { fpModifiers = size }

plain :: FieldFormat
plain = FieldFormat Nothing Nothing Nothing Nothing False "" 'd'

fill :: String -> [Argument] -> String
fill [] [] = []
fill [] _ = errorShortFormat
fill ('%' : '%' : template) arguments = '%' : fill template arguments
fill ('%' : template) arguments = flags plain template arguments
fill (c : template) arguments = c : fill template arguments

-- Each of these reads one part of a field, and goes on to the next.
flags, width, precision, conversion :: FieldFormat -> String -> [Argument] -> String
flags field text = case text of
  '-' : rest -> flags field { fmtAdjust = Just LeftAdjust } rest
  '0' : rest -> flags field { fmtAdjust = Just (maybe ZeroPad id (fmtAdjust field)) } rest
  '+' : rest -> flags field { fmtSign = Just SignPlus } rest
  ' ' : rest -> flags field { fmtSign = Just (maybe SignSpace id (fmtSign field)) } rest
  '#' : rest -> flags field { fmtAlternate = True } rest
  _ -> width field text
width field text@(c : _) | isDigit c || c == '*' = number text $ \n ->
  precision field { fmtWidth = Just (abs n), fmtAdjust = if n < 0 then Just LeftAdjust else fmtAdjust field }
width field text = precision field text
precision field ('.' : text) = number text $ \n -> conversion field { fmtPrecision = if n < 0 then Nothing else Just n }
precision field text = conversion field text
conversion _ _ [] = errorMissingArgument
conversion field text (Argument parse format : others) = case parse text of
  FormatParse modifiers c rest -> format field { fmtModifiers = modifiers, fmtChar = c } (fill rest others)

-- | Digits, or a star that takes the number from the arguments.
number :: String -> (Int -> String -> [Argument] -> String) -> [Argument] -> String
number ('*' : _) _ [] = errorMissingArgument
number ('*' : rest) continue (Argument _ format : others) = continue (read (format plain "")) rest others
number text continue arguments = case span isDigit text of
  (digits, rest) -> continue (foldl' (\sofar digit -> 10 * sofar + digitToInt digit) 0 digits) rest arguments
