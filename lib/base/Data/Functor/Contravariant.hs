-- | Consumers, which are mapped over by changing their input.
module Data.Functor.Contravariant where

import Data.Function (on)

infixl 4 >$, >$<

class Contravariant f where
  contramap :: (a -> b) -> f b -> f a
  (>$) :: b -> f b -> f a
  x >$ consumer = contramap (const x) consumer
  {-# MINIMAL contramap #-}

(>$<) :: Contravariant f => (a -> b) -> f b -> f a
(>$<) = contramap

newtype Predicate a = Predicate { getPredicate :: a -> Bool }
newtype Comparison a = Comparison { getComparison :: a -> a -> Ordering } deriving (Semigroup, Monoid)
newtype Equivalence a = Equivalence { getEquivalence :: a -> a -> Bool }
newtype Op a b = Op { getOp :: b -> a } deriving (Semigroup, Monoid)

instance Contravariant Predicate where contramap f (Predicate test) = Predicate (test . f)
instance Contravariant Comparison where contramap f (Comparison order) = Comparison (order `on` f)
instance Contravariant Equivalence where contramap f (Equivalence same) = Equivalence (same `on` f)
instance Contravariant (Op a) where contramap f (Op use) = Op (use . f)

instance Semigroup (Predicate a) where Predicate p <> Predicate q = Predicate (\x -> p x && q x)
instance Monoid (Predicate a) where mempty = Predicate (const True)

defaultComparison :: Ord a => Comparison a
defaultComparison = Comparison compare

defaultEquivalence :: Eq a => Equivalence a
defaultEquivalence = Equivalence (==)
