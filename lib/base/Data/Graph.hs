-- | Directed graphs, after King and Launchbury, "Structuring depth-first search algorithms in Haskell".
module Data.Graph
  ( Graph, Table, Bounds, Edge, Vertex, Tree (Node), Forest, buildG, graphFromEdges, graphFromEdges'
  , vertices, edges, outdegree, indegree, transposeG, dfs, dff, topSort, reverseTopSort, components, scc, reachable
  , path, SCC (..), stronglyConnComp, stronglyConnCompR, flattenSCC, flattenSCCs
  ) where

import Control.Monad.ST
import Data.Array
import Data.Array.ST
import Data.Foldable (toList)
import Data.List (sortOn)
import qualified Data.Map as Map
import Data.Maybe (mapMaybe)
import Data.Tree

type Vertex = Int
type Edge = (Vertex, Vertex)
type Bounds = (Vertex, Vertex)
type Table a = Array Vertex a
type Graph = Array Vertex [Vertex]

buildG :: Bounds -> [Edge] -> Graph
buildG = accumArray (flip (:)) []

-- | Numbers the nodes in the order of their keys. An edge to an unknown key is dropped.
graphFromEdges :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]), key -> Maybe Vertex)
graphFromEdges entries = (fmap (\(_, _, targets) -> mapMaybe vertexOf targets) table, (table !), vertexOf)
  where
    table = listArray (0, length entries - 1) (sortOn (\(_, key, _) -> key) entries)
    vertexOf = (`Map.lookup` Map.fromList [(key, vertex) | (vertex, (_, key, _)) <- assocs table])

graphFromEdges' :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]))
graphFromEdges' entries = case graphFromEdges entries of (graph, entryOf, _) -> (graph, entryOf)

vertices :: Graph -> [Vertex]
vertices = indices

edges :: Graph -> [Edge]
edges graph = [(from, to) | (from, targets) <- assocs graph, to <- targets]

transposeG :: Graph -> Graph
transposeG graph = buildG (bounds graph) [(to, from) | (from, to) <- edges graph]

outdegree, indegree :: Graph -> Array Vertex Int
outdegree = fmap length
indegree = outdegree . transposeG

dfs :: Graph -> [Vertex] -> Forest Vertex
dfs graph starts = runST (newArray (bounds graph) False >>= \seen -> search seen starts)
  where
    search :: STUArray s Vertex Bool -> [Vertex] -> ST s (Forest Vertex)
    search _ [] = return []
    search seen (vertex : others) = do
      isOld <- readArray seen vertex
      writeArray seen vertex True
      if isOld then search seen others else (:) . Node vertex <$> search seen (graph ! vertex) <*> search seen others

dff, components, scc :: Graph -> Forest Vertex
dff graph = dfs graph (vertices graph)
components graph = dff (buildG (bounds graph) (edges graph ++ [(to, from) | (from, to) <- edges graph]))
scc graph = dfs graph (topSort (transposeG graph))

topSort, reverseTopSort :: Graph -> [Vertex]
topSort = foldl finished [] . dff
  where finished earlier (Node vertex children) = vertex : foldl finished earlier children
reverseTopSort = reverse . topSort

reachable :: Graph -> Vertex -> [Vertex]
reachable graph start = concatMap flatten (dfs graph [start])

path :: Graph -> Vertex -> Vertex -> Bool
path graph from to = to `elem` reachable graph from

data SCC vertex = AcyclicSCC vertex | CyclicSCC [vertex] deriving (Eq, Show, Read, Functor, Foldable, Traversable)

flattenSCC :: SCC vertex -> [vertex]
flattenSCC = toList

flattenSCCs :: [SCC vertex] -> [vertex]
flattenSCCs = concatMap toList

-- | Each component comes after those that it leads to.
stronglyConnCompR :: Ord key => [(node, key, [key])] -> [SCC (node, key, [key])]
stronglyConnCompR entries = map (fmap entryOf . classify) (scc graph)
  where
    (graph, entryOf) = graphFromEdges' entries
    classify (Node vertex []) | vertex `notElem` graph ! vertex = AcyclicSCC vertex
    classify tree = CyclicSCC (flatten tree)

stronglyConnComp :: Ord key => [(node, key, [key])] -> [SCC node]
stronglyConnComp = map (fmap (\(node, _, _) -> node)) . stronglyConnCompR
