import Control.Exception
import Data.Containers.ListUtils
import Data.Foldable
import Data.Graph
import qualified Data.IntMap as IntMap
import qualified Data.IntMap.Strict as Strict
import qualified Data.IntSet as IntSet
import Data.Sequence (Seq (..), ViewL (..), (<|), (><), (|>))
import qualified Data.Sequence as Seq
import Data.Tree

breadthFirst :: Seq (Tree a) -> [a]
breadthFirst Empty = []
breadthFirst (Node x children :<| queue) = x : breadthFirst (queue >< Seq.fromList children)

failure :: a -> IO ()
failure x = (evaluate x >> putStrLn "no failure") `catch` \(ErrorCall message) -> putStrLn message

main :: IO ()
main = do
  let counts = Strict.fromListWith (+) [(n * n `mod` 7 - 2, 1) | n <- [1 .. 10]]
  print (counts, sum counts, IntMap.keysSet counts, IntMap.lookupLT 0 counts, IntMap.minViewWithKey counts)
  print (IntMap.updateLookupWithKey (\_ -> Just . succ) 0 counts, IntMap.restrictKeys counts (IntSet.fromList [-1, 2]))
  print (IntMap.empty :: IntMap.IntMap (), IntSet.map abs (IntSet.fromList [-1, 1, 2]) IntSet.\\ IntSet.singleton 2)
  failure (counts IntMap.! 9)
  failure (IntMap.findMin IntMap.empty)
  let digits = foldl' (|>) Seq.empty [1 .. 9 :: Int]
  print (0 <| digits, Seq.viewl digits, Seq.viewr (Seq.take 2 digits), case digits of _ :|> final -> final)
  print (Seq.splitAt 3 digits, Seq.update 2 0 digits, Seq.insertAt 20 0 digits, Seq.deleteAt 0 digits, digits Seq.!? 9)
  print (Seq.spanr (> 6) digits, Seq.breakl even digits, Seq.findIndicesR odd digits, Seq.chunksOf 4 digits)
  print (Seq.zip digits (Seq.replicate 3 'x'), Seq.sortOn negate digits, Seq.foldlWithIndex (\s i x -> s + i * x) 0 digits)
  print (Seq.tails (Seq.fromList "ab"), Seq.take 2 digits >>= Seq.replicate 2, length (Seq.replicate (10 ^ 9) ()))
  failure (Seq.index digits 9)
  let tree = unfoldTree (\n -> (n, [m | m <- [2 * n, 2 * n + 1], m < 7])) (1 :: Int)
  putStr (drawForest [fmap show tree, Node "two\nlines" [Node "and\nmore" []]])
  print (tree, levels tree, breadthFirst (Seq.singleton tree), nubOrdOn (`mod` 3) (flatten tree))
  let graph = buildG (0, 6) [(0, 1), (0, 4), (1, 2), (2, 0), (2, 3), (4, 3), (5, 6), (6, 6)]
  print (topSort graph, map flatten (scc graph), map flatten (components graph), reachable graph 1, indegree graph)
  print (stronglyConnComp [(c, c, next) | (c, next) <- zip "dcbae" ["", "ad", "c", "bz", "e"]])
