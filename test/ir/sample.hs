data Tree = Leaf | Node Tree Int Tree

data Range = Range ![Int] ![Int]

insert :: Int -> Tree -> Tree
insert x Leaf = Node Leaf x Leaf
insert x t@(Node l y r)
  | x < y = Node (insert x l) y r
  | x > y = Node l y (insert x r)
  | otherwise = t

flatten :: Tree -> [Int] -> [Int]
flatten Leaf rest = rest
flatten (Node l x r) rest = flatten l (x : flatten r rest)

{-# NOINLINE scale #-}
scale :: Int -> Int -> [Int] -> [Int]
scale a b = map (\x -> a * x - b)

{-# NOINLINE pick #-}
pick :: Maybe Int -> Int -> Int
pick (Just 0) y = y
pick (Just n) _ | n > 9 = n
pick _ y = let z = gcd y 6 in z * z

{-# NOINLINE twice #-}
twice :: IO () -> IO ()
twice action = action >> action

total :: Int -> [Int] -> Int
total acc [] = acc
total acc (x : xs) = total (acc + x) xs

{-# NOINLINE width #-}
width :: Range -> Int
width (Range low high) = total 0 high - total 0 low

main :: IO ()
main = do
  let xs = scale 10 1 (flatten (foldr insert Leaf [3, 1, 4, 5, 2]) [])
  twice (print xs)
  print (pick (Just 3) 4, width (Range (take 2 xs) (drop 2 xs)))
