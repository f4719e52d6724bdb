-- Folds that meet their producers keep their order and their laziness, whether or not the list is built.
import Control.Monad
import Data.IORef
import Data.List (foldl')

newtype Counter a = Counter (Int -> (a, Int))

instance Functor Counter where fmap = liftM
instance Applicative Counter where { pure x = Counter (\n -> (x, n)); (<*>) = ap }
instance Monad Counter where
  Counter m >>= k = Counter (\n -> case m n of (x, n') -> let Counter next = k x in next n')

add :: Int -> Counter ()
add k = Counter (\n -> ((), n + k))

triples :: Int -> [(Int, Int, Int)]
triples n = [(a, b, c) | c <- [1 .. n], b <- [1 .. c], a <- [1 .. b], a * a + b * b == c * c]

main :: IO ()
main = do
  print (foldl' (\digits d -> digits * 10 + d) 0 [x + y | x <- [1, 4], Just y <- [Just 0, Nothing, Just 2]] :: Int)
  print (and [k < 3 | k <- [1 :: Int ..]], take 3 (map (* 2) (filter odd [1 :: Int ..])))
  print (length [undefined | _ <- [maxBound - 2 :: Int ..]], sum [5 .. 4 :: Int])
  print (sum [i * k | (i, k) <- zip [1 ..] [10, 20, 30 :: Int]], [c | (_, c) <- zip [1 .. 2 :: Int] ('a' : 'b' : undefined)])
  print (zip [] undefined :: [((), ())], length (zip "abc" "de"), triples 13)
  -- Neither of these folds is a producer: one stops early, and the other reads its own rest.
  print (sum (foldr (\x rest -> if x > 2 then [] else x : rest) [] [1 .. 5 :: Int]))
  print (sum (foldr (\_ rest -> length rest : rest) [] "abcd"))
  let Counter run = forM_ [1 .. 4] (\k -> when (even k) (add k)) in print (run 100)
  seen <- newIORef []
  forM_ [(i, c) | i <- [1 .. 2 :: Int], c <- "xy"] (\pair -> modifyIORef seen (pair :))
  readIORef seen >>= print
