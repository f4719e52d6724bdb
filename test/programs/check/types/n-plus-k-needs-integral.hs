{-# LANGUAGE NPlusKPatterns #-}
-- An n+k pattern matches whole numbers only.
module Case where

good :: Int -> Int
good (n + 1) = n

bad :: Double -> Double
bad (n + 1) = n
