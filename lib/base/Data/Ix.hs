-- | Types whose values can number the cells of an array.
module Data.Ix (Ix (range, index, inRange, rangeSize)) where

import Lamina.Prim () -- tells the compiler that this Ix is the library's

class Ord a => Ix a where
  range :: (a, a) -> [a]
  index :: (a, a) -> a -> Int
  inRange :: (a, a) -> a -> Bool
  rangeSize :: (a, a) -> Int
  -- | 'index' for a value that is known to be in range, so that a tuple checks each part once.
  offset :: (a, a) -> a -> Int
  rangeSize box@(_, high) = if inRange box high then offset box high + 1 else 0
  offset box x = index box x
  {-# MINIMAL range, index, inRange #-}

checkedOffset :: Ix a => (a, a) -> a -> Int
checkedOffset box x = if inRange box x then offset box x else error "Error in array index"
{-# INLINE checkedOffset #-}

between :: Ord a => (a, a) -> a -> Bool
between (low, high) x = low <= x && x <= high
{-# INLINE between #-}

enumOffset :: Enum a => (a, a) -> a -> Int
enumOffset (low, _) x = fromEnum x - fromEnum low
{-# INLINE enumOffset #-}

namedIndex :: (Ix a, Show a) => String -> (a, a) -> a -> Int
namedIndex name (low, high) x = if inRange (low, high) x then offset (low, high) x else outOfRange name low high x
{-# INLINE namedIndex #-}

outOfRange :: Show a => String -> a -> a -> a -> b
outOfRange name low high x =
  error ("Ix{" ++ name ++ "}.index: Index (" ++ show x ++ ") out of range (" ++ show (low, high) ++ ")")
{-# NOINLINE outOfRange #-}

instance Ix Int where
  range (low, high) = [low .. high]
  inRange box x = between box x
  offset box x = enumOffset box x
  index box x = namedIndex "Int" box x
  {-# INLINE index #-}

instance Ix Integer where
  range (low, high) = [low .. high]
  inRange box x = between box x
  offset (low, _) x = fromInteger (x - low)
  index box x = namedIndex "Integer" box x

instance Ix Word where
  range (low, high) = [low .. high]
  inRange box x = between box x
  offset (low, _) x = fromIntegral (x - low)
  index box x = checkedOffset box x

instance Ix Char where
  range (low, high) = [low .. high]
  inRange box x = between box x
  offset box x = enumOffset box x
  index box x = namedIndex "Char" box x

instance Ix Bool where
  range (low, high) = [low .. high]
  inRange box x = between box x
  offset box x = enumOffset box x
  index box x = namedIndex "Bool" box x

instance Ix Ordering where
  range (low, high) = [low .. high]
  inRange box x = between box x
  offset box x = enumOffset box x
  index box x = namedIndex "Ordering" box x

instance Ix () where
  range (low, high) = [low .. high]
  inRange box x = between box x
  offset box x = enumOffset box x
  index box x = checkedOffset box x

instance (Ix a, Ix b) => Ix (a, b) where
  range ((a0, b0), (a1, b1)) = [(a, b) | a <- range (a0, a1), b <- range (b0, b1)]
  inRange ((a0, b0), (a1, b1)) (a, b) = inRange (a0, a1) a && inRange (b0, b1) b
  offset ((a0, b0), (a1, b1)) (a, b) = offset (a0, a1) a * rangeSize (b0, b1) + offset (b0, b1) b
  index box x = checkedOffset box x
  {-# INLINE inRange #-}
  {-# INLINE offset #-}
  {-# INLINE index #-}

instance (Ix a, Ix b, Ix c) => Ix (a, b, c) where
  range ((a0, b0, c0), (a1, b1, c1)) =
    [(a, b, c) | a <- range (a0, a1), b <- range (b0, b1), c <- range (c0, c1)]
  inRange ((a0, b0, c0), (a1, b1, c1)) (a, b, c) =
    inRange (a0, a1) a && inRange (b0, b1) b && inRange (c0, c1) c
  offset ((a0, b0, c0), (a1, b1, c1)) (a, b, c) =
    (offset (a0, a1) a * rangeSize (b0, b1)
      + offset (b0, b1) b) * rangeSize (c0, c1)
      + offset (c0, c1) c
  index box x = checkedOffset box x

instance (Ix a, Ix b, Ix c, Ix d) => Ix (a, b, c, d) where
  range ((a0, b0, c0, d0), (a1, b1, c1, d1)) =
    [(a, b, c, d) | a <- range (a0, a1), b <- range (b0, b1), c <- range (c0, c1), d <- range (d0, d1)]
  inRange ((a0, b0, c0, d0), (a1, b1, c1, d1)) (a, b, c, d) =
    inRange (a0, a1) a && inRange (b0, b1) b && inRange (c0, c1) c && inRange (d0, d1) d
  offset ((a0, b0, c0, d0), (a1, b1, c1, d1)) (a, b, c, d) =
    ((offset (a0, a1) a * rangeSize (b0, b1)
      + offset (b0, b1) b) * rangeSize (c0, c1)
      + offset (c0, c1) c) * rangeSize (d0, d1)
      + offset (d0, d1) d
  index box x = checkedOffset box x

instance (Ix a, Ix b, Ix c, Ix d, Ix e) => Ix (a, b, c, d, e) where
  range ((a0, b0, c0, d0, e0), (a1, b1, c1, d1, e1)) =
    [ (a, b, c, d, e)
    | a <- range (a0, a1), b <- range (b0, b1), c <- range (c0, c1), d <- range (d0, d1), e <- range (e0, e1) ]
  inRange ((a0, b0, c0, d0, e0), (a1, b1, c1, d1, e1)) (a, b, c, d, e) =
    inRange (a0, a1) a && inRange (b0, b1) b && inRange (c0, c1) c && inRange (d0, d1) d && inRange (e0, e1) e
  offset ((a0, b0, c0, d0, e0), (a1, b1, c1, d1, e1)) (a, b, c, d, e) =
    (((offset (a0, a1) a * rangeSize (b0, b1)
      + offset (b0, b1) b) * rangeSize (c0, c1)
      + offset (c0, c1) c) * rangeSize (d0, d1)
      + offset (d0, d1) d) * rangeSize (e0, e1)
      + offset (e0, e1) e
  index box x = checkedOffset box x
