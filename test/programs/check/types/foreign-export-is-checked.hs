-- An export has the type that it declares.
module Case where

double :: Num a => a -> a
double x = x + x

foreign export ccall "good" double :: Int -> Int

foreign export ccall "bad" double :: Int -> Double
