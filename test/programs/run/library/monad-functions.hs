-- Control.Monad, Control.Applicative and the small functors and monoids.
import Control.Applicative
import Control.Arrow
import Control.DeepSeq
import Control.Monad
import Control.Monad.Fix
import Data.Complex
import Data.Foldable
import Data.Functor.Compose
import Data.Functor.Identity
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.Monoid as M
import Data.Ord
import Data.Semigroup
import Data.Traversable
import GHC.Stack

data Tree a = Tip | Fork (Tree a) a (Tree a) deriving Show

instance Functor Tree where fmap = fmapDefault
instance Foldable Tree where foldMap = foldMapDefault
instance Traversable Tree where
  traverse _ Tip = pure Tip
  traverse visit (Fork l x r) = liftA3 Fork (traverse visit l) (visit x) (traverse visit r)

newtype Parser a = Parser { parse :: String -> [(a, String)] }

instance Functor Parser where fmap = liftM
instance Applicative Parser where { pure = return; (<*>) = ap }
instance Monad Parser where
  return x = Parser (\s -> [(x, s)])
  p >>= next = Parser (parse p >=> \(x, s) -> parse (next x) s)
instance Alternative Parser where { empty = Parser (const []); p <|> q = Parser (parse p <> parse q) }
instance MonadPlus Parser

item :: HasCallStack => Parser Char
item = Parser (\s -> [(c, cs) | c : cs <- [s]])

main :: IO ()
main = do
  let tree = Fork (Fork Tip 1 Tip) 5 (Fork Tip 3 Tip)
  print (fmap (* 2) tree, foldl (-) 0 tree, foldr1 (-) tree, foldl1 (-) tree, foldr' (-) 0 tree, maximum tree, length tree, null tree, foldMap' show tree)
  foldrM (\x s -> (s + x) <$ print x) 0 tree >>= print
  print (parse (some (mfilter (== 'a') item)) "aab", parse (optional item <* guard True) "x", parse (msum [item, pure '?']) "")
  print (filterM (const [True, False]) "ab", replicateM 2 "ab", zipWithM (\a b -> [a, b]) "ab" "cd", foldM (\a b -> [a + b, a * b]) 1 [2, 3], join (+) 2)
  print (mapAndUnzipM (\x -> Just (x, -x)) [1, 2], [1, 2] <**> [(+ 1), (* 5)], (+ 1) <$!> Just 1, ("log", 1) >>= \n -> ("ged", n + 1), forever Nothing :: Maybe ())
  print (fmap (take 3) (mfix (\xs -> Just (1 : xs))), map (take 2) (mfix (\xs -> [1 : xs, 2 : xs])), ZipList "a" <|> ZipList "xyz")
  print (sconcat (Min 2 :| [Min 1]), stimes 5 (Sum 2), First 1 <> First 2, Last 1 <> Last 2, Max (Arg 1 'a') <> Max (Arg 1 'b'), mtimesDefault 2 "ab", mempty :: Max Bool)
  print (M.Alt Nothing <> M.Alt (Just 1), M.Ap (Just "a") <> M.Ap (Just "b"), M.Last (Just 1) <> mempty, read "Sum {getSum = 3}" :: Sum Int, Sum 2 * 4, Left 1 <> Right 'a')
  print (Down 3, Just (Identity (-1)), Const 1 :: Const Int (), (,) <$> Compose [Just 1] <*> Compose [Nothing, Just 2], maximum [Down 1, Down 2], (1, 2, 3, 4, 5, 6, 7, 8) < (1, 2, 3, 4, 5, 6, 7, 9))
  print (((+ 1) &&& show >>> first negate >>> id *** length) 10, map (length ||| succ) [Left "a", Right 1], runKleisli (Kleisli (\x -> [x, -x]) *** arr succ) (1, 'a'))
  print (force [Just True, Nothing], rnf ("ab", 1 :: Int), minBound :: (Bool, Ordering, ()))
  print [fmap (round . (* 1e6)) (f (0.3 :+ (-1.2) :: Complex Double)) :: Complex Int | f <- [exp, log, sqrt, sin, cos, tan, sinh, cosh, tanh, asin, acos, atan, asinh, acosh, atanh, (** 2.5), recip]]
