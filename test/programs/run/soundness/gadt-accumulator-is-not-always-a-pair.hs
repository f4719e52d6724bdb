{-# LANGUAGE GADTs #-}
import Control.Exception

data Ty a where
  Pair :: Ty (Int, Int)
  Number :: Ty Int
  Step :: Ty (Int -> Int)
  Act :: Ty (IO Int)

sumUp :: Ty a -> a -> [Int] -> Int
sumUp Pair (s, n) [] = s + n
sumUp Pair (s, n) (x : xs) = sumUp Pair (s + x, n + 1) xs
sumUp Number n _ = error (show (n + 1))
sumUp _ other _ = other `seq` error "other"

make :: Ty a -> Int -> a
make Pair n = (n, n)
make Number 0 = 0
make Number n = make Number (n - 1) + 2
make Step 0 = \x -> x
make Step n = \x -> make Step (n - 1) (x + make Number n)
make Act 0 = return 0
make Act n = print (make Step n 0) >> make Act (n - 1)

main :: IO ()
main = do
  print (sumUp Pair (make Pair 1) [1, 2, 3])
  outcome <- try (evaluate (sumUp Number (make Number 2) [1]))
  putStrLn (either (\(ErrorCall message) -> message) show outcome)
  make Act 2 >>= print
