-- | Search trees balanced by weight, after Adams, "Efficient sets: a balancing act", with the constants
-- that Hirai and Yamamoto proved right. Nothing here compares keys.
module Lamina.Map.Tree where

data Map k a = Leaf | Node !Int !(Map k a) !k a !(Map k a)

newtype Set a = Set (Map a ())

empty :: Map k a
empty = Leaf

singleton :: k -> a -> Map k a
singleton key x = Node 1 Leaf key x Leaf

size :: Map k a -> Int
size Leaf = 0
size (Node count _ _ _ _) = count
{-# INLINE size #-}

node, rebalance, link :: Map k a -> k -> a -> Map k a -> Map k a
node left key x right = Node (size left + size right + 1) left key x right
{-# INLINE node #-}

-- | Whether the first tree is too heavy to be the sibling of the second.
outweighs :: Map k a -> Map k a -> Bool
outweighs heavy light = size heavy + 1 > 3 * (size light + 1)
{-# INLINE outweighs #-}

-- For subtrees that were in balance before one of them gained or lost a little.
rebalance left key x right
  | right `outweighs` left = rotateLeft left key x right
  | left `outweighs` right = rotateRight left key x right
  | otherwise = node left key x right

rotateLeft, rotateRight :: Map k a -> k -> a -> Map k a -> Map k a
rotateLeft left key x (Node _ inner upperKey y outer) = case inner of
  Node count low middleKey z high | count + 1 >= 2 * (size outer + 1) ->
    node (node left key x low) middleKey z (node high upperKey y outer)
  _ -> node (node left key x inner) upperKey y outer
rotateLeft left key x Leaf = node left key x Leaf
rotateRight (Node _ outer lowerKey y inner) key x right = case inner of
  Node count low middleKey z high | count + 1 >= 2 * (size outer + 1) ->
    node (node outer lowerKey y low) middleKey z (node high key x right)
  _ -> node outer lowerKey y (node inner key x right)
rotateRight Leaf key x right = node Leaf key x right

-- For subtrees of any sizes.
link left key x right
  | right `outweighs` left, Node _ inner upperKey y outer <- right = rebalance (link left key x inner) upperKey y outer
  | left `outweighs` right, Node _ outer lowerKey y inner <- left = rebalance outer lowerKey y (link inner key x right)
  | otherwise = node left key x right

linkMaybe :: Map k a -> k -> Maybe a -> Map k a -> Map k a
linkMaybe left _ Nothing right = append left right
linkMaybe left key (Just x) right = link left key x right

-- | Every key of the first tree is less than every key of the second.
append :: Map k a -> Map k a -> Map k a
append left right = case lookupMin right of
  Nothing -> left
  Just (key, x) -> link left key x (deleteMin right)

lookupMin, lookupMax :: Map k a -> Maybe (k, a)
lookupMin Leaf = Nothing
lookupMin (Node _ Leaf key x _) = Just (key, x)
lookupMin (Node _ left _ _ _) = lookupMin left
lookupMax Leaf = Nothing
lookupMax (Node _ _ key x Leaf) = Just (key, x)
lookupMax (Node _ _ _ _ right) = lookupMax right

deleteMin, deleteMax :: Map k a -> Map k a
deleteMin Leaf = Leaf
deleteMin (Node _ Leaf _ _ right) = right
deleteMin (Node _ left key x right) = rebalance (deleteMin left) key x right
deleteMax Leaf = Leaf
deleteMax (Node _ left _ _ Leaf) = left
deleteMax (Node _ left key x right) = rebalance left key x (deleteMax right)

-- | Perfect trees of growing sizes, like the digits of a binary counter, each with the entry that follows it.
data Counter k a = Zero | Digit !(Map k a) !k a !(Counter k a)

-- | Builds a tree in linear time for as long as the keys rise, and passes it on with the entries that are left.
whileRising :: (k -> k -> Bool) -> [(k, a)] -> (Map k a -> [(k, a)] -> result) -> result
whileRising precedes entries continue = go Zero entries
  where
    go !counter ((key, x) : others) | follows counter key = go (carry Leaf key x counter) others
    go counter others = continue (total Leaf counter) others
    follows Zero _ = True
    follows (Digit _ latest _ _) key = latest `precedes` key
{-# INLINE whileRising #-}

carry :: Map k a -> k -> a -> Counter k a -> Counter k a
carry right key x (Digit left middle y higher) | size left == size right = carry (node left middle y right) key x higher
carry right key x counter = Digit right key x counter

total :: Map k a -> Counter k a -> Map k a
total right Zero = right
total right (Digit left key x higher) = total (link left key x right) higher

fromDistinctAscList :: [(k, a)] -> Map k a
fromDistinctAscList entries = whileRising (\_ _ -> True) entries const
