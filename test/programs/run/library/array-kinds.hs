-- Unboxed and mutable arrays, and conversions among them.
import Control.Exception
import Control.Monad
import Control.Monad.ST
import Data.Array.IO
import Data.Array.ST
import Data.Array.Unboxed
import Data.STRef
import Data.Word

primes :: Int -> UArray Int Bool
primes limit = runSTUArray $ do
  marks <- newArray (2, limit) True
  forM_ [2 .. limit] $ \n -> do
    isPrime <- readArray marks n
    when isPrime (forM_ [2 * n, 3 * n .. limit] (\multiple -> writeArray marks multiple False))
  return marks

main :: IO ()
main = do
  let grid = listArray ((0, 'a'), (1, 'c')) [1 ..] :: UArray (Int, Char) Word8
  print (grid, amap (* 100) grid // [((0, 'b'), 0)], grid == grid, ixmap (0, 1) (\i -> (i, 'c')) grid :: UArray Int Word8)
  print (array (1, 3) [(2, 1.5)] :: UArray Int Double, accumArray (+) 0 (0, 2) [(n `mod` 3, n) | n <- [1 .. 10]] :: UArray Int Int)
  print [n | (n, True) <- assocs (primes 50)]
  try (evaluate (listArray (0, 1) [1, errorWithoutStackTrace "strict"] :: UArray Int Int)) >>= either (\(ErrorCall m) -> putStrLn m) print
  cells <- thaw grid :: IO (IOUArray (Int, Char) Word8)
  before <- freeze cells :: IO (Array (Int, Char) Word8)
  writeArray cells (1, 'a') 99
  doubled <- mapArray (* 2) cells
  liftM3 (,,) (getElems doubled) (getBounds cells) (getAssocs cells) >>= print
  print (before, cells == cells, cells == doubled, read (show before) == before)
  lazy <- newArray (0, 2) undefined :: IO (IOArray Int String)
  writeArray lazy 1 "only" >> readArray lazy 1 >>= putStrLn
  print (traverse (\n -> [n, 0]) (listArray (0, 1) [1, 2] :: Array Int Int), foldr (:) [] before, length before)
  print (range ((0, 0, 0), (1, 0, 1)), index ((0, 0, 0, 0), (1, 2, 3, 4)) (1, 1, 1, 1), rangeSize ('z', 'a'), inRange ((1, 1), (2, 2)) (1, 3))
  print (runST (newSTRef 1 >>= \ref -> replicateM 4 (modifySTRef ref (* 3) >> readSTRef ref)))
