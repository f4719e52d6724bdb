{-# LANGUAGE BangPatterns, ScopedTypeVariables, UnboxedTuples #-}

newtype Age = Age Int

data Point = Point {across :: Bool, down :: Bool}

pairs :: [(Int, Char)] -> String
pairs whole@again@[(n :: Int, c), !(_, d)] = show (n, c, d, length whole + length again)
pairs _ = "other"

known :: Age -> Bool
known (Age _) = True

corner :: Point -> Bool
corner Point {down = True, across = True} = True
corner _ = False

main :: IO ()
main = do
  mapM_ (putStrLn . pairs) [[], [(1, 'a'), (2, 'b')], replicate 3 (1, 'a')]
  print (known undefined, corner (Point undefined False))
  print (case (# 'a', 'b' #) of (# a, b #) -> [b, a])
