module Data.Ratio (Ratio, Rational, (%), numerator, denominator, approxRational) where

import Lamina.Num (Ratio, (%))
import Lamina.Ratio

-- | The fraction with the smallest terms that is within a distance of a number.
approxRational :: RealFrac a => a -> a -> Rational
approxRational x distance = simplestBetween (centre - radius) (centre + radius)
  where
    centre = toRational x
    radius = abs (toRational distance)

-- | Follows the two continued fractions for as long as they agree.
simplestBetween :: Rational -> Rational -> Rational
simplestBetween low high
  | high < 0 = negate (simplestBetween (negate high) (negate low))
  | low <= 0 = 0
  | fromInteger (ceiling low) <= high = fromInteger (ceiling low)
  | otherwise = whole + recip (simplestBetween (recip (high - whole)) (recip (low - whole)))
  where whole = fromInteger (floor low)
