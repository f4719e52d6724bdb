-- | Trees in which a node has any number of children.
module Data.Tree
  ( Tree (..), Forest, unfoldTree, unfoldForest, unfoldTreeM, unfoldForestM, foldTree, flatten, levels
  , drawTree, drawForest
  ) where

import Control.Monad (ap)
import Data.Foldable (toList)

data Tree a = Node { rootLabel :: a, subForest :: [Tree a] } deriving (Eq, Show, Read, Functor, Foldable, Traversable)

type Forest a = [Tree a]

instance Applicative Tree where
  pure x = Node x []
  (<*>) = ap

instance Monad Tree where
  Node x children >>= next = case next x of Node y grown -> Node y (grown ++ map (>>= next) children)

unfoldTree :: (seed -> (a, [seed])) -> seed -> Tree a
unfoldTree grow seed = let (x, seeds) = grow seed in Node x (unfoldForest grow seeds)

unfoldForest :: (seed -> (a, [seed])) -> [seed] -> [Tree a]
unfoldForest = map . unfoldTree

unfoldTreeM :: Monad m => (seed -> m (a, [seed])) -> seed -> m (Tree a)
unfoldTreeM grow seed = grow seed >>= \(x, seeds) -> Node x <$> unfoldForestM grow seeds

unfoldForestM :: Monad m => (seed -> m (a, [seed])) -> [seed] -> m [Tree a]
unfoldForestM = mapM . unfoldTreeM

foldTree :: (a -> [b] -> b) -> Tree a -> b
foldTree combine (Node x children) = combine x (map (foldTree combine) children)

flatten :: Tree a -> [a]
flatten = toList

levels :: Tree a -> [[a]]
levels tree = [map rootLabel level | level <- takeWhile (not . null) (iterate (concatMap subForest) [tree])]

drawTree :: Tree String -> String
drawTree = unlines . foldTree (\label children -> lines label ++ branches children)
  where
    branches [] = []
    branches [final] = branch "`- " "   " final
    branches (child : others) = branch "+- " "|  " child ++ branches others
    branch first later rows = "|" : zipWith (++) (first : repeat later) rows

drawForest :: [Tree String] -> String
drawForest = unlines . map drawTree
