data Point = Point !Int [Int]

merge :: [Int] -> [Int] -> [Int]
merge [] ys = ys
merge xs [] = xs
merge (x : xs) (y : ys)
  | x <= y = x : merge xs (y : ys)
  | otherwise = y : merge (x : xs) ys

sign :: Int -> Int
sign n = if n < 0 then -1 else 1

main :: IO ()
main = do
  print (merge [1, 3] [sign 2])
  putStrLn "</script><img src=x onerror=document.title=1>"
