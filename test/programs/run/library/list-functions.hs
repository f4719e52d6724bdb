-- Data.List and NonEmpty: the order of results, and of the arguments given to comparisons.
import Data.Char
import Data.Function
import Data.List
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as N
import Data.Ord

main :: IO ()
main = do
  print (permutations [1 .. 4], subsequences "abcd", inits "ab", tails "ab")
  print (nubBy (<) [2, 1, 3, 0], deleteBy (<) 2 [1, 2, 3, 4], unionBy (<) [2] [1, 3, 0], intersectBy (<) [1, 2, 3] [2], groupBy (<) [1, 3, 2, 0, 4])
  print (deleteFirstsBy (<) [1, 5, 6] [2], insertBy (comparing fst) (1, 'n') [(0, 'a'), (1, 'b')], minimumBy (comparing abs) [1, -1])
  print (sortBy (comparing (`mod` 5)) [n * n `mod` 37 | n <- [1 .. 40]], sortOn negate [1, 3, 2], sort "mississippi")
  print [(a `isPrefixOf` b, a `isSuffixOf` b, a `isInfixOf` b, a `isSubsequenceOf` b) | a <- ["", "ab", "bc", "ac", "abcd"], b <- ["", "abc"]]
  print (scanl' (-) 0 [1, 2], scanl1 (-) [1, 2, 3], scanr (-) 0 [1, 2], scanr1 (-) [1, 2, 3], take 3 (iterate' (* 2) 1), foldl1' (-) [1, 2, 3])
  print (zip4 [1, 2] "ab" "cd" "efg", unzip3 [(1, 2, 3), (4, 5, 6)], zipWith5 (\a b c d e -> [a, b, c, d, e]) "a" "b" "c" "d" "e", unzip4 [(1, 2, 3, 4)])
  print (genericLength "abc" :: Double, genericSplitAt (2 :: Integer) "abc", genericReplicate 2 'x', genericIndex "abc" 1, singleton 1)
  print (findIndices isUpper "aBcD", elemIndex 'z' "abc", dropWhileEnd isSpace " a b  ", partition odd [1 .. 6], break (> 2) [1 .. 4], mapAccumR (\s x -> (s + x, s)) 0 [1, 2, 3])
  print (map lines ["", "\n", "a", "a\n", "\n\na"], words "\ta  b\160c\n", unlines ["a", ""], unwords ["", "a", ""], transpose ["", "ab", "c"])
  print (head (head (lines ('a' : undefined))), take 1 (fst (unzip ((1, 2) : undefined))), head (inits undefined) == "", length (take 1 (tails undefined)))
  print (length [1 .. 1000000], sum [1 .. 1000000 :: Int], foldr (+) 0 [1 .. 100000], last (sort [100000, 99999 .. 1]), compare "abc" "abd", max [1] [1, 0])
  let some = 3 :| [1, 2, 1]
  print (N.nub some, N.inits some, N.scanl (+) 0 some, N.uncons some, N.init some, some N.!! 2, N.zip some (N.iterate succ 'a'), N.partition odd some)
  print (N.groupAllWith odd [1 .. 5], N.group1 some, N.transpose (some :| [some]), N.unfoldr (\n -> (n, if n < 3 then Just (n + 1) else Nothing)) 1)
  print (traverse (\n -> [n, 0]) (1 :| [2]), (,) <$> 1 :| [2] <*> 'a' :| "b", read "1 :| [2]" :: NonEmpty Int, Just some, maximum some, ((==) `on` N.length) some some)
