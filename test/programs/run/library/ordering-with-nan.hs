-- NaN is neither less than, equal to nor greater than anything, so it shows which comparison an instance uses.
import Control.Applicative
import Control.Monad.Trans.Except
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.Writer
import Data.Array
import qualified Data.Array.Unboxed as U
import Data.Complex
import Data.Containers.ListUtils
import Data.Foldable
import Data.Functor.Compose
import Data.Functor.Identity
import qualified Data.IntMap as IntMap
import Data.List
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.Map as Map
import Data.Monoid
import Data.Ord
import qualified Data.Semigroup as S
import qualified Data.Sequence as Seq
import qualified Data.Set as Set
import Data.Tree
import Foreign.C.Types

data One = One Double deriving (Eq, Ord, Show)
data Two = Two Double Double deriving (Eq, Ord, Show)
data Strict = Strict !Double !Int deriving (Eq, Ord, Show)
data Three = A3 | B3 | Three Double deriving (Eq, Ord, Show)
data Four = A4 | B4 | C4 | Four Double deriving (Eq, Ord, Show)
data Wide = A Double | B Int | C Int | D Int | E Int | F Int | G Int deriving (Eq, Ord, Show)
newtype New = New Double deriving (Eq, Ord, Show)
data Folded a = Folded [a]

instance Foldable Folded where foldr step end (Folded xs) = foldr step end xs

nan :: Double
nan = 0 / 0

-- Signed zeros show which of two equal values is chosen.
pairs :: [(Double, Double)]
pairs = [(nan, 1), (1, nan), (nan, nan), (0, -0), (1, 2), (2, 1)]

check :: (Ord a, Show a) => String -> (Double -> a) -> IO ()
check name wrap = putStrLn (unwords (name : [answers (wrap x) (wrap y) | (x, y) <- pairs]))
  where
    answers x y = [if holds x y then 'y' else 'n' | holds <- [(==), (/=), (<), (<=), (>), (>=)]]
      ++ show (compare x y) ++ [if show (choose x y) == show x then '1' else '2' | choose <- [max, min]]

triples :: [[Double]]
triples = permutations [nan, 1, 2] ++ [[0, -0], [-0, 0], [3, nan, 1, 2, nan, 0, 5, 4, nan, 7, 6]]

over :: Show a => String -> ([Double] -> a) -> IO ()
over name f = putStrLn (name ++ " " ++ show (map f triples))

extremes :: Foldable t => String -> ([Double] -> t Double) -> IO ()
extremes name make = over name (\xs -> let t = make xs in (maximum t, minimum t, maximumBy compare t, minimumBy compare t, elem nan t))

main :: IO ()
main = do
  check "Double" id; check "Float" (\x -> if isNaN x then 0 / 0 else if isNegativeZero x then -0 else realToFrac x :: Float); check "CDouble" CDouble
  check "One" One; check "Two" (`Two` 1); check "Two'" (Two 1); check "Strict" (`Strict` 1); check "New" New
  check "Three" Three; check "Four" Four; check "Wide" A
  check "Maybe" Just; check "Maybe Maybe" (Just . Just); check "list" (: []); check "Maybe list" (Just . (: []))
  check "Left" (Left :: Double -> Either Double ()); check "Right" (Right :: Double -> Either () Double)
  check "pair" (\x -> (x, ())); check "pair'" ((,) ()); check "triple" ((,,) () ()); check "seven" ((,,,,,,) () () () () () ())
  check "NonEmpty" (:| []); check "NonEmpty'" (\x -> 1 :| [x]); check "Down" Down; check "Down Maybe" (Down . Just)
  check "Identity" Identity; check "Const" (Const :: Double -> Const Double ()); check "ZipList" (ZipList . pure)
  check "Compose" (Compose . Identity . Identity); check "Compose Maybe" (Compose . Just . Just)
  check "Sum" Sum; check "Product" Product; check "Dual" Dual; check "First" (First . Just); check "Last" (Last . Just)
  check "Alt" (Alt . Just); check "Ap" (Ap . Just); check "Min" S.Min; check "Max" S.Max; check "S.First" S.First
  check "S.Last" S.Last; check "Arg" (`S.Arg` ()); check "WrapMonoid" S.WrapMonoid; check "Option" (S.Option . Just)
  check "MaybeT" (MaybeT . Identity . Just); check "ExceptT" (ExceptT . Identity . (Right :: Double -> Either () Double))
  check "WriterT" (WriterT . Identity . (,) ())
  check "Set" Set.singleton; check "Map" (Map.singleton ()); check "Map key" (`Map.singleton` ())
  check "IntMap" (IntMap.singleton 1); check "Seq" Seq.singleton; check "ViewL" (Seq.:< Seq.empty); check "ViewR" (Seq.empty Seq.:>)
  check "Array" (\x -> listArray (0, 0 :: Int) [x]); check "UArray" (\x -> U.listArray (0, 0) [x] :: U.UArray Int Double)
  print [(x :+ 0 == y :+ 0, x :+ 0 /= y :+ 0, Node x [] == Node y [], S.Min x <> S.Min y, S.Max x <> S.Max y) | (x, y) <- pairs]
  extremes "list" id; extremes "Folded" Folded; extremes "NonEmpty" (\(x : xs) -> x :| xs); extremes "Seq" Seq.fromList
  extremes "IntMap" (IntMap.fromList . zip [1 ..])
  extremes "Array" (\xs -> listArray (1, length xs) xs); extremes "Tree" (\(x : xs) -> Node x (map pure xs))
  extremes "ZipList" ZipList; extremes "Compose" (Compose . map Just); extremes "Set" Set.fromDistinctAscList
  over "sort" sort; over "sortOn" (sortOn negate); over "sort Down" (sortBy (comparing Down)); over "sort Just" (sort . map Just)
  over "insert" (insert 1.5); over "insert NaN" (insert nan); over "nub" (nub . (nan :)); over "group" group
  over "nubOrd" nubOrd
  over "Set.insert" (foldr Set.insert Set.empty); over "Set.member" (Set.member nan . Set.fromList)
  over "Map.fromListWith" (Map.fromListWith (++) . (`zip` map pure "abcdefghijk"))
