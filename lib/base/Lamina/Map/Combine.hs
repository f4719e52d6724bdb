-- | Combining two maps: split the second around the root of the first, and recur on both sides.
module Lamina.Map.Combine where

import Data.Foldable (foldl')
import qualified Lamina.Map.Query as Query
import Lamina.Map.Split (Split (..), splitAround)
import Lamina.Map.Tree
import Lamina.Map.Update (edit, editAll, putWith)

infixl 9 \\

-- | Takes what to do where both have a key, and with the parts that only one of them has.
combine ::
  Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a -> Map k b -> Map k c
combine both onlyFirst onlySecond = go
  where
    go Leaf Leaf = Leaf
    go first Leaf = onlyFirst first
    go Leaf second = onlySecond second
    go (Node _ left key x right) second = case splitAround key second of
      Split below found above -> linkMaybe (go left below) key (maybe (alone key x) (both key x) found) (go right above)
    alone key x = fmap snd (lookupMin (onlyFirst (singleton key x)))

-- | Keeps the entries that only one map has.
unionBy :: Ord k => (k -> a -> a -> Maybe a) -> Map k a -> Map k a -> Map k a
unionBy _ first Leaf = first
unionBy _ Leaf second = second
unionBy both (Node 1 _ key x _) second = putWith (both key x) key (Just x) second
unionBy both first (Node 1 _ key y _) = edit (maybe (Just y) (\x -> both key x y)) key first
unionBy both (Node _ left key x right) second = case splitAround key second of
  Split below found above ->
    linkMaybe (unionBy both left below) key (maybe (Just x) (both key x) found) (unionBy both right above)

-- | Drops the entries that only one map has.
intersectionBy :: Ord k => (k -> a -> b -> Maybe c) -> Map k a -> Map k b -> Map k c
intersectionBy both = combine both (const Leaf) (const Leaf)

union :: Ord k => Map k a -> Map k a -> Map k a
union = unionBy (\_ x _ -> Just x)

unions :: (Foldable t, Ord k) => t (Map k a) -> Map k a
unions = foldl' union Leaf

intersection, difference, (\\) :: Ord k => Map k a -> Map k b -> Map k a
intersection = intersectionBy (\_ x _ -> Just x)
difference = combine (\_ _ _ -> Nothing) id (const Leaf)
(\\) = difference

restrictKeys, withoutKeys :: Ord k => Map k a -> Set k -> Map k a
restrictKeys tree (Set wanted) = intersection tree wanted
withoutKeys tree (Set unwanted) = difference tree unwanted

compose :: Ord b => Map b c -> Map a b -> Map a c
compose outer = editAll (\_ middle -> Query.lookup middle outer)
