{-# LANGUAGE NPlusKPatterns #-}

fibonacci :: Int -> Int
fibonacci (n + 2) = fibonacci (n + 1) + fibonacci n
fibonacci n = n

natural :: Integer -> Maybe Integer
natural (n + 0) = Just n
natural _ = Nothing

main :: IO ()
main = print (map fibonacci [0 .. 8], map natural [-1, 0, 2 ^ 70])
