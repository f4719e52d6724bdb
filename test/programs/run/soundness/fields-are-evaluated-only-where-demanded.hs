import Data.List

firstOnly :: [Int] -> Int
firstOnly xs = fst (foldl' (\(s, n) x -> (s + x, n + undefined)) (0, 0 :: Int) xs)

sometimes :: Bool -> [Int] -> Int
sometimes both xs = case go (0, 0) xs of (s, n) -> if both then s + n else s
  where
    go acc [] = acc
    go (s, n) (y : ys) = go (s + y, n + 1 `div` y) ys

-- The inner call wants less of the result than the outer one does.
twoDemands :: Int -> Int
twoDemands k = case go k of (a, b) -> a + b
  where
    go :: Int -> (Int, Int)
    go 0 = (1, undefined)
    go n = case go (n - 1) of (a, _) -> (a + n, n)

swapping :: [Int] -> Int
swapping xs = case foldl' (\(a, b) x -> (b, x)) (undefined, undefined) xs of (a, b) -> a + b

main :: IO ()
main = print [firstOnly [1, 2, 3], sometimes False [1, 0, 2], sometimes True [1, 1], twoDemands 3, swapping [1, 2, 3]]
