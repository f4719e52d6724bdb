{-# LANGUAGE BangPatterns, ViewPatterns, MagicHash, UnboxedTuples, GADTs, PatternSynonyms #-}
-- Lazy, strict and unlifted bindings reach the views, guards and siblings that use them.
import GHC.Exts

data Shown where Shown :: Show a => { label :: String, item :: a } -> Shown
data Raw = One { raw :: Int#, note :: Char } | Two { raw :: Int# }

pattern Showable :: () => Show a => a -> Shown
pattern Showable a <- Shown _ a

pattern Above :: (Ord a, Num a) => a -> a
pattern Above {excess} <- ((\n -> if n > 10 then Just (n - 10) else Nothing) -> Just excess)
  where Above n = n + 10

-- The view uses a variable of the lazy pattern to its left.
viewed :: (Int, Int) -> Int -> String
viewed ~(a, _) ((+ a) -> 5) = "five"
viewed _ _ = "other"

-- A guard that fails after a strict binding falls through; it is not the binding that failed.
strictly :: Maybe Int -> String
strictly m | n > 0 = "positive" where !(Just n) = m
strictly _ = "fell through"

unlifted :: Int -> Int
unlifted n = let doubled = m *# 2#; !(I# m) = n + 1 in I# (doubled +# 1#)

main :: IO ()
main = do
  print [viewed (2, undefined) 3, viewed (1, undefined) 3]
  print (map strictly [Just 1, Just 0])
  print (unlifted 4)
  print (let !(xs, ys) = (1 : ys, 2 : xs) in take 5 xs :: [Int])
  print (let !ones = 1 : ones in take 2 ones :: [Int])
  putStrLn (case (Shown "a" True) { label = "b" } of s@(Showable v) -> label s ++ show v)
  print [I# (raw r { raw = raw r +# 1# }) | r <- [One 1# 'n', Two 5#]]
  print (excess (15 :: Int), (12 :: Integer) { excess = 7 }, [n | Above n <- [3, 13 :: Double]])
