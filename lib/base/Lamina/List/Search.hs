-- | Finding elements and stretches in lists.
module Lamina.List.Search where

import Data.Maybe

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex wanted = findIndex (wanted ==)

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices wanted = findIndices (wanted ==)

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex test list = listToMaybe (findIndices test list)

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices test = go 0
  where
    go !_ [] = []
    go position (x : xs) = if test x then position : go (position + 1) xs else go (position + 1) xs

stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] list = Just list
stripPrefix (x : xs) (y : ys) | x == y = stripPrefix xs ys
stripPrefix _ _ = Nothing

isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf part whole = isJust (stripPrefix part whole)
isInfixOf part whole = isPrefixOf part whole || not (null whole) && isInfixOf part (tail whole)
isSuffixOf part whole = measure part whole
  where
    -- Sends one pointer ahead by the part's length, and another after it to the end.
    measure (_ : xs) (_ : ahead) = measure xs ahead
    measure xs ahead = null xs && follow ahead whole
    follow (_ : ahead) (_ : behind) = follow ahead behind
    follow _ behind = part == behind
isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf part@(x : xs) (y : ys) = isSubsequenceOf (if x == y then xs else part) ys
