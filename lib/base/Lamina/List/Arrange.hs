-- | The parts and rearrangements of lists. All work on endless ones.
module Lamina.List.Arrange
  ( intersperse, intercalate, transpose, inits, tails, subsequences, permutations, group, groupBy, partition
  , dropWhileEnd
  ) where

import Lamina.List (reverseOnto)
import Lamina.List.Deal (deal)
import Lamina.List.Span (withSpan)

intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse separator (first : others) = first : foldr (\x rest -> separator : x : rest) [] others

intercalate :: [a] -> [[a]] -> [a]
intercalate separator lists = concat (intersperse separator lists)

transpose :: [[a]] -> [[a]]
transpose rows = case dropWhile null rows of
  [] -> []
  live -> [x | x : _ <- live] : transpose [xs | _ : xs <- live]

inits, tails, subsequences, permutations :: [a] -> [[a]]
inits list = [] : zipWith (\count _ -> take count list) [1 ..] list
tails list = list : case list of
  [] -> []
  _ : xs -> tails xs
subsequences list = [] : nonEmpty list
  where
    nonEmpty [] = []
    nonEmpty (x : xs) = [x] : concatMap (\later -> [later, x : later]) (nonEmpty xs)

-- Groups the results by the last element to leave its place. That one goes anywhere before the end of each
-- arrangement of the earlier ones, and the later ones are not looked at.
permutations list = list : moving [] list
  where
    moving _ [] = []
    moving earlier (x : later) = foldr (placing []) (moving (x : earlier) later) (permutations earlier)
      where
        placing _ [] rest = rest
        placing passed ahead@(y : ys) rest = reverseOnto passed (x : ahead ++ later) : placing (y : passed) ys rest

group :: Eq a => [a] -> [[a]]
group = groupBy (==)

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy belongs (x : xs) = withSpan (belongs x) xs (\others rest -> (x : others) : groupBy belongs rest)

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition = deal

dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd _ [] = []
dropWhileEnd skip (x : xs) = let rest = dropWhileEnd skip xs in if skip x && null rest then [] else x : rest
