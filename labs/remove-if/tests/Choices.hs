import Prelude hiding (False, True)

data Answer = True | False deriving (Show)

collatz :: Int -> [Int]
collatz n = n : if n == 1 then [] else collatz (if even n then n `div` 2 else 3 * n + 1)

main :: IO ()
main = do
  print (collatz 6)
  print [if odd n then True else False | n <- [1, 2 :: Int]]
  if null "" then putStrLn "lazy" else undefined
