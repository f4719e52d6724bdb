-- | Newtypes that choose a way to combine, shared by Data.Monoid and Data.Semigroup.
module Lamina.Wrappers where

import Lamina.Monoid (Semigroup (..), stimesIdempotentMonoid, stimesMonoid)

newtype Sum a = Sum { getSum :: a } deriving (Eq, Ord, Show, Read, Bounded, Num, Functor, Foldable, Traversable)
newtype Product a = Product { getProduct :: a }
  deriving (Eq, Ord, Show, Read, Bounded, Num, Functor, Foldable, Traversable)
newtype Dual a = Dual { getDual :: a } deriving (Eq, Ord, Show, Read, Bounded, Functor, Foldable, Traversable)
newtype All = All { getAll :: Bool } deriving (Eq, Ord, Show, Read, Bounded)
newtype Any = Any { getAny :: Bool } deriving (Eq, Ord, Show, Read, Bounded)
newtype Endo a = Endo { appEndo :: a -> a }

instance Num a => Semigroup (Sum a) where { Sum x <> Sum y = Sum (x + y); stimes count x = fromIntegral count * x }
instance Num a => Semigroup (Product a) where { Product x <> Product y = Product (x * y); stimes count = (^ count) }
instance Semigroup a => Semigroup (Dual a) where { Dual x <> Dual y = Dual (y <> x); stimes = fmap . stimes }
instance Semigroup All where { All x <> All y = All (x && y); stimes = stimesIdempotentMonoid }
instance Semigroup Any where { Any x <> Any y = Any (x || y); stimes = stimesIdempotentMonoid }
instance Semigroup (Endo a) where { Endo f <> Endo g = Endo (f . g); stimes = stimesMonoid }

instance Num a => Monoid (Sum a) where mempty = Sum 0
instance Num a => Monoid (Product a) where mempty = Product 1
instance Monoid a => Monoid (Dual a) where mempty = Dual mempty
instance Monoid All where mempty = All True
instance Monoid Any where mempty = Any False
instance Monoid (Endo a) where mempty = Endo id

instance Applicative Sum where { pure = Sum; Sum f <*> x = fmap f x }
instance Applicative Product where { pure = Product; Product f <*> x = fmap f x }
instance Applicative Dual where { pure = Dual; Dual f <*> x = fmap f x }

instance Monad Sum where Sum x >>= next = next x
instance Monad Product where Product x >>= next = next x
instance Monad Dual where Dual x >>= next = next x
