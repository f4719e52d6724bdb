-- | Writing one value as a printf template asks.
module Lamina.Printf.Field
  ( FieldFormatter, FieldFormat (..), FormatAdjustment (..), FormatSign (..), vFmt, IsChar (..)
  , formatString, formatChar, formatInt, formatInteger, formatRealFloat
  , errorBadFormat, errorShortFormat, errorMissingArgument, errorBadArgument, perror
  ) where

import Lamina.Char
import Numeric

data FormatAdjustment = LeftAdjust | ZeroPad
data FormatSign = SignPlus | SignSpace

data FieldFormat = FieldFormat
  { fmtWidth :: Maybe Int, fmtPrecision :: Maybe Int, fmtAdjust :: Maybe FormatAdjustment, fmtSign :: Maybe FormatSign
  , fmtAlternate :: Bool, fmtModifiers :: String, fmtChar :: Char }

type FieldFormatter = FieldFormat -> ShowS

class IsChar c where
  toChar :: c -> Char
  fromChar :: Char -> c

instance IsChar Char where
  toChar c = c
  fromChar c = c

perror :: String -> a
perror why = error ("printf: " ++ why)

errorBadFormat :: Char -> a
errorBadFormat conversion = perror ("bad formatting char " ++ show conversion)

errorShortFormat, errorMissingArgument, errorBadArgument :: a
errorShortFormat = perror "formatting string ended prematurely"
errorMissingArgument = perror "argument list ended prematurely"
errorBadArgument = perror "bad argument"

-- | Says which conversion @%v@ stands for.
vFmt :: Char -> FieldFormat -> FieldFormat
vFmt usual field = if fmtChar field == 'v' then field { fmtChar = usual } else field

formatString :: IsChar c => [c] -> FieldFormatter
formatString text field
  | fmtChar field `elem` "sv" = pad field "" (maybe id take (fmtPrecision field) (map toChar text))
  | otherwise = errorBadFormat (fmtChar field)

formatChar :: Char -> FieldFormatter
formatChar c field = formatWhole (Just 0) (toInteger (fromEnum c)) (vFmt 'c' field)

formatInt :: (Integral a, Bounded a) => a -> FieldFormatter
formatInt n = formatWhole (Just (toInteger (minBound `asTypeOf` n))) (toInteger n)

formatInteger :: Integer -> FieldFormatter
formatInteger = formatWhole Nothing

-- | Takes the least value of the number's type, if there is one.
formatWhole :: Maybe Integer -> Integer -> FieldFormatter
formatWhole least n field
  | conversion `elem` "div" = uncurry (padWhole field) (signed field (show n))
  | conversion == 'c' = pad field "" [toEnum (fromInteger n)]
  | Just (base, prefix) <- lookup conversion bases =
      padWhole field (if fmtAlternate field && n /= 0 then prefix else "") $
        cased field (showIntAtBase base intToDigit (withoutSign (maybe least Just modified) n) "")
  | otherwise = errorBadFormat conversion
  where
    conversion = fmtChar field
    modified = fmap (\bits -> negate (2 ^ (bits - 1))) (lookup (fmtModifiers field) bitsByModifier)

bitsByModifier :: [(String, Int)]
bitsByModifier = [("hh", 8), ("h", 16), ("l", 32), ("ll", 64), ("L", 64)]

bases :: [(Char, (Integer, String))]
bases = [('u', (10, "")), ('x', (16, "0x")), ('X', (16, "0X")), ('o', (8, "0")), ('b', (2, "0b"))]

withoutSign :: Maybe Integer -> Integer -> Integer
withoutSign _ n | n >= 0 = n
withoutSign (Just least) n = n - 2 * least
withoutSign Nothing _ = errorBadArgument

formatRealFloat :: RealFloat a => a -> FieldFormatter
formatRealFloat x field = uncurry (pad field) (signed field (cased field (notation (fmtPrecision field) x "")))
  where
    notation = case toLower (fmtChar (vFmt 'g' field)) of
      'e' -> showEFloat
      'f' -> if fmtAlternate field then showFFloatAlt else showFFloat
      'g' -> if fmtAlternate field then showGFloatAlt else showGFloat
      _ -> errorBadFormat (fmtChar field)

cased :: FieldFormat -> String -> String
cased field = if isUpper (fmtChar field) then map toUpper else id

-- | Separates a number's sign from its digits, since zeros go between them.
signed :: FieldFormat -> String -> (String, String)
signed _ ('-' : digits) = ("-", digits)
signed field digits = case fmtSign field of
  Nothing -> ("", digits)
  Just SignPlus -> ("+", digits)
  Just SignSpace -> (" ", digits)

pad, padWhole :: FieldFormat -> String -> String -> ShowS
pad field prefix body rest = case fmtAdjust field of
  Nothing -> filler ' ' ++ prefix ++ body ++ rest
  Just ZeroPad -> prefix ++ filler '0' ++ body ++ rest
  Just LeftAdjust -> prefix ++ body ++ filler ' ' ++ rest
  where filler = replicate (maybe 0 (\width -> width - length prefix - length body) (fmtWidth field))
padWhole field prefix digits = case fmtPrecision field of
  Nothing -> pad field prefix digits
  Just least -> pad withoutZeros prefix (replicate (least - length shown) '0' ++ shown)
    where shown = if least == 0 && digits == "0" then "" else digits
  where withoutZeros = case fmtAdjust field of { Just ZeroPad -> field { fmtAdjust = Nothing }; _ -> field }
