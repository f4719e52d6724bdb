-- | The edits from which both interfaces are made. Each new value comes inside a Just, which the strict
-- interface builds only after evaluating the value.
module Lamina.Map.Update where

import Lamina.Map.Tree

put :: Ord k => k -> a -> Map k a -> Map k a
put !new y Leaf = singleton new y
put new y (Node count left key x right) = case compare new key of
  LT -> rebalance (put new y left) key x right
  EQ -> Node count left new y right
  GT -> rebalance left key x (put new y right)

-- | Takes what to store where the key is present, and where it is absent. The new key replaces an equal one.
putWith :: Ord k => (a -> Maybe a) -> k -> Maybe a -> Map k a -> Map k a
putWith _ !new absent Leaf = maybe Leaf (singleton new) absent
putWith present new absent (Node _ left key x right) = case compare new key of
  LT -> rebalance (putWith present new absent left) key x right
  EQ -> linkMaybe left new (present x) right
  GT -> rebalance left key x (putWith present new absent right)

edit :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
edit change !wanted Leaf = maybe Leaf (singleton wanted) (change Nothing)
edit change wanted (Node count left key x right) = case compare wanted key of
  LT -> rebalance (edit change wanted left) key x right
  EQ -> case change (Just x) of
    Just y -> Node count left key y right
    Nothing -> append left right
  GT -> rebalance left key x (edit change wanted right)

editAll :: (k -> a -> Maybe b) -> Map k a -> Map k b
editAll _ Leaf = Leaf
editAll change (Node _ left key x right) = linkMaybe (editAll change left) key (change key x) (editAll change right)

editAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
editAt _ _ Leaf = error "Map.updateAt: index out of range"
editAt change at (Node _ left key x right) = case compare at (size left) of
  LT -> rebalance (editAt change at left) key x right
  EQ -> linkMaybe left key (change key x) right
  GT -> rebalance left key x (editAt change (at - size left - 1) right)

mapValues :: (k -> a -> b) -> Map k a -> Map k b
mapValues _ Leaf = Leaf
mapValues f (Node count left key x right) = Node count (mapValues f left) key (f key x) (mapValues f right)

traverseValues :: Applicative f => (k -> a -> f b) -> Map k a -> f (Map k b)
traverseValues _ Leaf = pure Leaf
traverseValues visit (Node count left key x right) =
  (\below y above -> Node count below key y above) <$> traverseValues visit left <*> visit key x
    <*> traverseValues visit right

mapKeysMonotonic :: (k -> j) -> Map k a -> Map j a
mapKeysMonotonic _ Leaf = Leaf
mapKeysMonotonic f (Node count left key x right) =
  Node count (mapKeysMonotonic f left) (f key) x (mapKeysMonotonic f right)

keysSet :: Map k a -> Set k
keysSet tree = Set (mapValues (\_ _ -> ()) tree)

mergeNeighbours :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> [(k, a)]
mergeNeighbours f ((key, old) : (next, new) : others)
  | key == next = mergeNeighbours f ((next, f next new old) : others)
mergeNeighbours f (entry : others) = entry : mergeNeighbours f others
mergeNeighbours _ [] = []

separate :: Map k (Either a b) -> (Map k a, Map k b)
separate tree = (editAll (\_ -> either Just (const Nothing)) tree, editAll (\_ -> either (const Nothing) Just) tree)
