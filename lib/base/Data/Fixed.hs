-- | Numbers with a fixed number of decimals, and division with a remainder for any real numbers.
module Data.Fixed
  ( div', mod', divMod', Fixed (..), HasResolution (..), showFixed
  , E0, E1, E2, E3, E6, E9, E12, Uni, Deci, Centi, Milli, Micro, Nano, Pico
  ) where

import Data.List (dropWhileEnd)
import Data.Proxy
import Data.Ratio
import Lamina.Read (readNumber)
import Numeric (readFloat)

div' :: (Real a, Integral b) => a -> a -> b
div' top bottom = floor (toRational top / toRational bottom)

mod' :: Real a => a -> a -> a
mod' top bottom = top - fromInteger (div' top bottom) * bottom

divMod' :: (Real a, Integral b) => a -> a -> (b, a)
divMod' top bottom = (div' top bottom, mod' top bottom)

-- | A count of the smallest steps.
newtype Fixed a = MkFixed Integer deriving (Eq, Ord, Enum)

class HasResolution a where
  resolution :: proxy a -> Integer

instance HasResolution a => Num (Fixed a) where
  MkFixed x + MkFixed y = MkFixed (x + y)
  MkFixed x - MkFixed y = MkFixed (x - y)
  x * y = fromRational (toRational x * toRational y)
  abs (MkFixed x) = MkFixed (abs x)
  signum (MkFixed x) = fromInteger (signum x)
  fromInteger n = MkFixed (n * resolution (Proxy :: Proxy a))

instance HasResolution a => Real (Fixed a) where
  toRational x@(MkFixed steps) = steps % resolution x

instance HasResolution a => Fractional (Fixed a) where
  x@(MkFixed top) / MkFixed bottom = MkFixed (top * resolution x `div` bottom)
  fromRational ratio = MkFixed (floor (ratio * fromInteger (resolution (Proxy :: Proxy a))))

instance HasResolution a => RealFrac (Fixed a) where
  properFraction x = case properFraction (toRational x) of (whole, part) -> (whole, fromRational part)

instance HasResolution a => Show (Fixed a) where
  showsPrec precedence x = showParen (precedence > 6 && x < 0) (showString (showFixed False x))

instance HasResolution a => Read (Fixed a) where
  readsPrec = readNumber (\token -> lookup "" [(rest, x) | (x, rest) <- readFloat token])

showFixed :: HasResolution a => Bool -> Fixed a -> String
showFixed dropsZeros x@(MkFixed steps) = ['-' | steps < 0] ++ show whole ++ ['.' | decimals /= ""] ++ decimals
  where
    (whole, part) = abs steps `divMod` resolution x
    scale = until (>= resolution x) (* 10) 1
    padded = if scale == 1 then "0" else drop 1 (show (scale + ceiling (part * scale % resolution x)))
    decimals = if dropsZeros then dropWhileEnd (== '0') padded else padded

data E0
data E1
data E2
data E3
data E6
data E9
data E12

type Uni = Fixed E0
type Deci = Fixed E1
type Centi = Fixed E2
type Milli = Fixed E3
type Micro = Fixed E6
type Nano = Fixed E9
type Pico = Fixed E12

instance HasResolution E0 where resolution _ = 1
instance HasResolution E1 where resolution _ = 10
instance HasResolution E2 where resolution _ = 100
instance HasResolution E3 where resolution _ = 1000
instance HasResolution E6 where resolution _ = 1000000
instance HasResolution E9 where resolution _ = 1000000000
instance HasResolution E12 where resolution _ = 1000000000000
