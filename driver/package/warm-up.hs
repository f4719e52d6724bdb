-- The build runs this once, and keeps the bytecode of all the compiler's functions that it needed.
-- So it uses as many parts of the language as a short program can.
{-# LANGUAGE GADTs, LambdaCase, MultiWayIf, PatternSynonyms, RecordWildCards, ViewPatterns #-}
module Main (main) where

import Control.Monad.State
import Data.List (foldl', sortOn)
import qualified Data.Map as Map

infixl 6 :+:

data Term a where
  Number :: Int -> Term Int
  (:+:) :: Term Int -> Term Int -> Term Int
  Choose :: Term Bool -> Term a -> Term a -> Term a
  IsZero :: Term Int -> Term Bool

data Colour = Red | Green deriving (Eq, Ord, Show, Read, Enum, Bounded)

data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Eq, Ord, Show, Functor, Foldable, Traversable)

data Point = Point {x, y :: !Int, label :: String} deriving (Eq, Show)

newtype Score = Score Double deriving (Eq, Ord, Show, Num)

type Counter = State (Map.Map Char Int)

class Show a => Sized a where
  size :: a -> Int
  size = length . show

instance Sized Point where
  size Point {..} = x * y

instance Show a => Sized (Tree a)

pattern Single :: a -> [a]
pattern Single a = [a]

evaluate :: Term a -> a
evaluate = \case
  Number n -> n
  a :+: b -> evaluate a + evaluate b
  Choose c t e -> if evaluate c then evaluate t else evaluate e
  IsZero n -> evaluate n == 0

describe :: (Eq n, Num n) => n -> String -> String
describe 0 "" = "nothing"
describe _ (Single 'x') = "a cross"
describe n (words -> whole@(first : _))
  | Just c <- lookup n [(1, Red)], c /= Green = first
  | otherwise = unwords whole
describe _ _ = error "no words"

twice :: (forall a. [a] -> [a]) -> ([Int], String)
twice f = (f [1, 3 .. 9], f "text")

count :: String -> Counter ()
count = mapM_ (\c -> modify (Map.insertWith (+) c 1))

main :: IO ()
main = do
  let (small, large) = span (< 3) (sortOn negate [n * n | n <- [1 .. 4 :: Int], odd n])
      go !total [] = total
      go total (n : rest) = go (total + n) rest
      origin = Point {x = 0, y = 0, label = "o"}
  Just green <- pure (Just maxBound)
  print (go 0 small, foldl' max 0 large, green :: Colour, twice reverse, Score 1.5 + 2)
  print (size origin {x = 2}, size (fmap (+ 1) (Node Leaf (1 :: Integer) Leaf)), execState (count "abba") Map.empty)
  putStrLn $ if | evaluate (IsZero (Number 1 :+: Number (-1))) -> describe (1 :: Int) "a b"
                | otherwise -> ""
