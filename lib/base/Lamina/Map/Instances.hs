-- | Instances for maps.
module Lamina.Map.Instances () where

import Data.Foldable
import Lamina.Map.Combine
import qualified Lamina.Map.Query as Map
import Lamina.Map.Tree
import Lamina.Map.Update
import Lamina.Monoid
import Lamina.Read (readApplied)
import Lamina.Show (showApplied)

instance (Eq k, Eq a) => Eq (Map k a) where
  x == y = size x == size y && Map.toList x == Map.toList y

instance (Ord k, Ord a) => Ord (Map k a) where
  compare x y = compare (Map.toList x) (Map.toList y)

instance (Show k, Show a) => Show (Map k a) where
  showsPrec precedence tree = showApplied precedence "fromList" (Map.toList tree)

instance (Ord k, Read k, Read a) => Read (Map k a) where
  readsPrec precedence = readApplied precedence "fromList" (foldr (uncurry put) Leaf . reverse)

instance Ord k => Semigroup (Map k a) where
  (<>) = union
  stimes = stimesIdempotentMonoid

instance Ord k => Monoid (Map k a) where
  mempty = Leaf
  mconcat = unions

instance Functor (Map k) where
  fmap f = mapValues (\_ x -> f x)

instance Foldable (Map k) where
  foldMap f = Map.foldMapWithKey (\_ x -> f x)
  foldr = Map.foldr
  foldr' = Map.foldr'
  foldl = Map.foldl
  foldl' = Map.foldl'
  toList = Map.elems
  length = size
  null = Map.null
  maximum Leaf = error "Data.Foldable.maximum (for Data.Map): empty map"
  maximum tree = maximum (Map.elems tree)
  minimum Leaf = error "Data.Foldable.minimum (for Data.Map): empty map"
  minimum tree = minimum (Map.elems tree)

instance Traversable (Map k) where
  traverse visit = traverseValues (\_ x -> visit x)
