{-# LANGUAGE NoImplicitPrelude #-}
-- | Containers whose elements can be visited in order.
module Data.Foldable
  ( Foldable (..), foldrM, foldlM, traverse_, for_, sequenceA_, asum, mapM_, forM_, sequence_, msum
  , concat, concatMap, and, or, any, all, maximumBy, minimumBy, notElem, find
  ) where

import Lamina.Alternative
import Lamina.Base
import Lamina.List
import Lamina.Monoid
import Lamina.Num
import Lamina.Prim

infix 4 `elem`, `notElem`

class Foldable t where
  fold :: Monoid m => t m -> m
  foldMap, foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldr, foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum, minimum :: Ord a => t a -> a
  sum, product :: Num a => t a -> a
  fold xs = foldMap id xs
  foldMap f xs = foldr (\x rest -> mappend (f x) rest) mempty xs
  foldMap' f xs = foldl' (\sofar x -> sofar <> f x) mempty xs
  foldr step end xs = case foldMap (\x -> RightToLeft (step x)) xs of RightToLeft run -> run end
  foldl step start xs = case foldMap (\x -> LeftToRight (\sofar -> step sofar x)) xs of LeftToRight run -> run start
  foldr' step end xs = foldlList' (flip step) end (foldl (flip (:)) [] xs)
  foldl' step start xs = foldlList' step start (foldr (:) [] xs)
  foldr1 step xs = case foldr (:) [] xs of
    [] -> emptyStructure "foldr1"
    list -> foldr1List step list
  foldl1 step xs = fromFirst (emptyStructure "foldl1") (foldlList step) (foldr (:) [] xs)
  toList xs = foldr (:) [] xs
  null xs = foldr (\_ _ -> False) True xs
  length xs = foldl' (\count _ -> count + 1) 0 xs
  elem wanted xs = any (== wanted) xs
  maximum xs = fromFirst (emptyStructure "maximum") (foldlList' (\x y -> if x >= y then x else y)) (foldr (:) [] xs)
  minimum xs = fromFirst (emptyStructure "minimum") (foldlList' (\x y -> if x <= y then x else y)) (foldr (:) [] xs)
  sum xs = foldl' (+) 0 xs
  product xs = foldl' (*) 1 xs
  {-# MINIMAL foldMap | foldr #-}

-- Functions under composition, which turn 'foldMap' into a fold in either direction.
newtype RightToLeft a = RightToLeft (a -> a)
newtype LeftToRight a = LeftToRight (a -> a)

instance Semigroup (RightToLeft a) where
  RightToLeft left <> RightToLeft right = RightToLeft (left . right)

instance Monoid (RightToLeft a) where
  mempty = RightToLeft id

instance Semigroup (LeftToRight a) where
  LeftToRight left <> LeftToRight right = LeftToRight (right . left)

instance Monoid (LeftToRight a) where
  mempty = LeftToRight id

emptyStructure :: String -> a
emptyStructure function = error (function ++ ": empty structure")

-- | Starts a fold from the first element.
fromFirst :: a -> (a -> [a] -> a) -> [a] -> a
fromFirst failure continue list = case list of
  [] -> failure
  x : xs -> continue x xs
{-# INLINE fromFirst #-}

instance Foldable [] where
  fold = mconcat
  foldMap f xs = foldrList (\x rest -> mappend (f x) rest) mempty xs
  foldr step end xs = foldrList step end xs
  foldl step start xs = foldlList step start xs
  foldl' step start xs = foldlList' step start xs
  foldr1 = foldr1List
  foldl1 step = fromFirst (emptyList "foldl1") (foldlList step)
  toList xs = xs
  null [] = True
  null (_ : _) = False
  length = lengthList
  elem = elemList
  maximum [] = emptyList "maximum"
  maximum (x : xs) = foldlList' max x xs
  minimum [] = emptyList "minimum"
  minimum (x : xs) = foldlList' min x xs
  sum xs = foldlList' (+) 0 xs
  product xs = foldlList' (*) 1 xs
  {-# INLINE foldr #-}
  {-# INLINE foldl #-}
  {-# INLINE foldl' #-}
  {-# INLINE length #-}
  {-# INLINE sum #-}
  {-# INLINE product #-}
  {-# INLINE maximum #-}
  {-# INLINE minimum #-}

instance Foldable Maybe where
  foldMap = maybe mempty
  foldr _ end Nothing = end
  foldr step end (Just x) = step x end

instance Foldable ((,) a) where
  foldMap f (_, y) = f y
  foldr step end (_, y) = step y end

foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM step start container = go start (toList container)
  where
    go sofar [] = return sofar
    go sofar (x : xs) = step sofar x >>= \next -> go next xs
{-# INLINE foldlM #-}

foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM step end xs = foldlM (flip step) end (foldl (flip (:)) [] xs)

traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ visit xs = foldr (\x rest -> visit x *> rest) (pure ()) xs
{-# INLINE traverse_ #-}

for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ xs visit = traverse_ visit xs
{-# INLINE for_ #-}

mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ visit xs = foldr (\x rest -> visit x >> rest) (return ()) xs
{-# INLINE mapM_ #-}

forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ xs visit = mapM_ visit xs
{-# INLINE forM_ #-}

sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ actions = traverse_ id actions

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ actions = mapM_ id actions
{-# INLINE sequence_ #-}

asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum choices = foldr (<|>) empty choices

msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum choices = asum choices

concat :: Foldable t => t [a] -> [a]
concat lists = flatMap id (toList lists)
{-# INLINE concat #-}

concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap f xs = flatMap f (toList xs)
{-# INLINE concatMap #-}

and, or :: Foldable t => t Bool -> Bool
and truths = foldr (&&) True truths
or truths = foldr (||) False truths
{-# INLINE and #-}
{-# INLINE or #-}

any, all :: Foldable t => (a -> Bool) -> t a -> Bool
any test xs = foldr (\x rest -> test x || rest) False xs
all test xs = foldr (\x rest -> test x && rest) True xs
{-# INLINE any #-}
{-# INLINE all #-}

maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order xs = fromFirst (emptyStructure "maximumBy") (foldlList' larger) (toList xs)
  where larger x y = case order x y of { GT -> x; _ -> y }
minimumBy order xs = fromFirst (emptyStructure "minimumBy") (foldlList' smaller) (toList xs)
  where smaller x y = case order x y of { GT -> y; _ -> x }

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem unwanted xs = not (elem unwanted xs)
{-# INLINE notElem #-}

find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find test xs = foldr (\x rest -> if test x then Just x else rest) Nothing xs
{-# INLINE find #-}
