{-# LANGUAGE MagicHash #-}
-- | Floating-point numbers in a chosen notation. Rounding starts from the shortest digits, with ties to even.
module Lamina.FloatFormats
  (floatToDigits, showFloat, showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt) where

import Data.Foldable (foldl')
import Lamina.Char (intToDigit)
import Lamina.Prim

foreign import prim "floatDigits" floatDigits# :: Int# -> Int# -> Double# -> ([Int], Int)

-- | The digits after the point, and the power of the base that scales them.
floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)
floatToDigits base x = case (fromInteger base, floatDigits x, realToFrac (abs x)) of
  (I# radix, I# precision, D# value) -> floatDigits# radix precision value

type Notation = Maybe Int -> ([Int], Int) -> String

showIn :: RealFloat a => Notation -> Maybe Int -> a -> ShowS
showIn notation decimals x
  | isNaN x = showString "NaN"
  | x < 0 || isNegativeZero x = showChar '-' . showIn notation decimals (negate x)
  | isInfinite x = showString "Infinity"
  | otherwise = showString (notation (fmap (max 0) decimals) (floatToDigits 10 x))

showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt :: RealFloat a => Maybe Int -> a -> ShowS
showEFloat = showIn scientific
showFFloat = showIn positional
showGFloat = showIn (bySize positional)
showFFloatAlt = showIn alwaysPointed
showGFloatAlt = showIn (bySize alwaysPointed)

showFloat :: RealFloat a => a -> ShowS
showFloat = showGFloat Nothing

bySize :: Notation -> Notation
bySize moderate decimals number@(_, point) = (if point < 0 || point > 7 then scientific else moderate) decimals number

scientific, positional, alwaysPointed :: Notation
scientific decimals (digits, point) = withPoint 1 (take (places + 1) (padLeft (places + 1) text)) ++ 'e' : show power
  where
    places = maybe (max 1 (length digits - 1)) id decimals
    text = roundedTo (places + 1) digits
    power = if digits == [0] then 0 else point - 1 + length text - (places + 1)
positional decimals (digits, point) = withPoint (length text - places) text
  where
    places = maybe (max 1 (length digits - point)) id decimals
    text = padLeft (places + 1) (roundedTo (point + places) digits)
alwaysPointed decimals number = positional decimals number ++ ['.' | decimals == Just 0]

-- | The whole number that is nearest to the digits with a point after this many of them.
roundedTo :: Int -> [Int] -> String
roundedTo count digits
  | excess <= 0 = if value == 0 then "0" else map intToDigit digits ++ replicate (negate excess) '0'
  | otherwise = show (if 2 * dropped > unit || 2 * dropped == unit && odd kept then kept + 1 else kept)
  where
    excess = length digits - count
    value = foldl' (\sofar digit -> sofar * 10 + toInteger digit) 0 digits
    unit = 10 ^ excess
    (kept, dropped) = quotRem value unit

padLeft, withPoint :: Int -> String -> String
padLeft width text = replicate (width - length text) '0' ++ text
withPoint at text = case splitAt at text of
  (whole, []) -> whole
  (whole, fraction) -> whole ++ '.' : fraction
