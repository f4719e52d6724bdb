{-# LANGUAGE NPlusKPatterns, ViewPatterns, PatternSynonyms, BangPatterns, LambdaCase #-}
import Data.List.NonEmpty (NonEmpty (..))

data Pair = Int :* Int | Pair Int Int
infixl 7 :*
data Box = Box { contents :: [Int] }

pattern Positive :: Int -> [Int]
pattern Positive n <- n + 1 : _

tighter, quoted :: Pair -> Int
tighter (n + 2 :* m) = n * m
quoted (n + 2 `Pair` m) = n * m

(<+>), over :: Int -> Int -> Int
n + 1 <+> m = n * m
_ <+> _ = -1
n + 1 `over` m = n - m

infix 4 <:>
(<:>) :: [Int] -> Int -> Int
n + 1 : _ <:> m = n + m

main :: IO ()
main = do
  print (tighter (5 :* 4), quoted (Pair 5 4), 3 <+> 4, 0 <+> 4, 9 `over` 2, [4] <:> 10)
  print [n + m | n + 1 : m : _ <- [[0, 1], [5, 10], [3]]]
  print (case 3 :| [] of { n + 3 :| [] -> n; _ -> -1 }, (\case { n + 1 : _ -> n }) [8])
  print (let (n + 1 : _) = [7] in n, case Box [2] of Box { contents = n + 1 : _ } -> n)
  print (case [1, 9] of (reverse -> n + 4 : _) -> n, case [6] of Positive n -> n, case ([2], 1) of (n + 1 : _, _) -> n)
  n + 2 : _ <- return [12]
  print n
  print (let n + 1 = n * 100; _ + _ = 0 in 2 + 1)
