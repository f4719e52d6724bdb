{-# LANGUAGE GeneralizedNewtypeDeriving, NPlusKPatterns #-}

fibonacci :: Int -> Int
fibonacci (n + 2) = fibonacci (n + 1) + fibonacci n
fibonacci n = n

natural :: Integer -> Maybe Integer
natural (n + 0) = Just n
natural _ = Nothing

newtype Tally = Tally Integer deriving (Eq, Ord, Enum, Real, Integral)

instance Num Tally where
  fromInteger = Tally
  (+) = const
  (*) = const
  abs = id
  signum = id
  _ - _ = error "subtracted too soon"

positive :: Tally -> Bool
positive (n + 1) = True
positive _ = False

main :: IO ()
main = print (map fibonacci [0 .. 8], map natural [-1, 0, 2 ^ 70], map positive [0, 1])
