{-# LANGUAGE PatternSynonyms, ViewPatterns #-}
-- | A sequence is a balanced tree without keys, in which an element is found by the sizes of the subtrees.
module Lamina.Sequence where

import Control.Applicative (Alternative)
import qualified Control.Applicative as Alternative (Alternative (..))
import Control.Monad (MonadPlus, ap)
import Data.Foldable
import Lamina.Map.Instances ()
import Lamina.Map.Tree (Map (..), link)
import qualified Lamina.Map.Tree as Tree
import Lamina.Read (readApplied)
import Lamina.Show (showApplied)

infixr 5 <|, ><, :<, :<|
infixl 5 |>, :>, :|>

newtype Seq a = Seq (Map () a) deriving (Functor, Traversable)

empty :: Seq a
empty = Seq Leaf

singleton :: a -> Seq a
singleton x = Seq (Tree.singleton () x)

fromList :: [a] -> Seq a
fromList xs = Seq (Tree.fromDistinctAscList [((), x) | x <- xs])

(<|) :: a -> Seq a -> Seq a
x <| Seq tree = Seq (link Leaf () x tree)

(|>) :: Seq a -> a -> Seq a
Seq tree |> x = Seq (link tree () x Leaf)

(><) :: Seq a -> Seq a -> Seq a
Seq front >< Seq back = Seq (Tree.append front back)

data ViewL a = EmptyL | a :< Seq a deriving (Eq, Ord, Show, Functor, Foldable, Traversable)
data ViewR a = EmptyR | Seq a :> a deriving (Eq, Ord, Show, Functor, Foldable, Traversable)

viewl :: Seq a -> ViewL a
viewl (Seq tree) = maybe EmptyL (\(_, x) -> x :< Seq (Tree.deleteMin tree)) (Tree.lookupMin tree)

viewr :: Seq a -> ViewR a
viewr (Seq tree) = maybe EmptyR (\(_, x) -> Seq (Tree.deleteMax tree) :> x) (Tree.lookupMax tree)

pattern Empty :: Seq a
pattern Empty = Seq Leaf

pattern (:<|) :: a -> Seq a -> Seq a
pattern x :<| xs <- (viewl -> x :< xs)
  where x :<| xs = x <| xs

pattern (:|>) :: Seq a -> a -> Seq a
pattern xs :|> x <- (viewr -> xs :> x)
  where xs :|> x = xs |> x

{-# COMPLETE Empty, (:<|) #-}
{-# COMPLETE Empty, (:|>) #-}

instance Foldable Seq where
  foldMap f (Seq tree) = foldMap f tree
  foldr step end (Seq tree) = foldr step end tree
  foldl step start (Seq tree) = foldl step start tree
  foldl' step start (Seq tree) = foldl' step start tree
  length (Seq tree) = Tree.size tree
  null (Seq tree) = null tree

instance Eq a => Eq (Seq a) where
  xs == ys = length xs == length ys && toList xs == toList ys

instance Ord a => Ord (Seq a) where
  compare xs ys = compare (toList xs) (toList ys)

instance Show a => Show (Seq a) where
  showsPrec precedence xs = showApplied precedence "fromList" (toList xs)

instance Read a => Read (Seq a) where
  readsPrec precedence = readApplied precedence "fromList" fromList

instance Semigroup (Seq a) where
  (<>) = (><)

instance Monoid (Seq a) where
  mempty = empty

instance Applicative Seq where
  pure = singleton
  (<*>) = ap

instance Monad Seq where
  xs >>= next = foldl' (\sofar x -> sofar >< next x) empty xs

instance MonadFail Seq where
  fail _ = empty

instance Alternative Seq where
  empty = empty
  (<|>) = (><)

instance MonadPlus Seq
