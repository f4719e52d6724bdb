-- Each action is built once and run three times, so each line should end in 1.
import Control.Exception
import Control.Monad
import Control.Monad.Reader
import Control.Monad.ST
import Control.Monad.State
import Data.IORef
import Data.STRef
import System.IO.Unsafe

runs :: IORef Int
runs = unsafePerformIO (newIORef 0)
{-# NOINLINE runs #-}

counted :: a -> a
counted x = unsafePerformIO (modifyIORef runs (+ 1) >> return x)
{-# NOINLINE counted #-}

thrice :: Monad m => m () -> m ()
thrice action = action >> action >> action
{-# NOINLINE thrice #-}

report :: String -> IO () -> IO ()
report name action = do
  writeIORef runs 0
  action
  readIORef runs >>= \n -> putStrLn (name ++ " " ++ show n)

use :: Int -> IO ()
use n = n `seq` return ()

guarded, second, looping, chosen :: Int -> IO ()
guarded n = when (counted n > 0) (use n)
second n = use 0 >> use (counted n)
looping 0 = use (counted 5)
looping n = use n >> looping (n - 1)
chosen n = case counted (even n) of
  True -> use 1
  False -> use 2

stateful :: Int -> StateT Int IO ()
stateful 0 = modify (+ counted 7)
stateful n = modify (+ 1) >> stateful (n - 1)

reading :: Int -> ReaderT Int IO ()
reading n = let m = counted n in ask >>= \k -> lift (use (k + m))

adding :: STRef s Int -> Int -> ST s ()
adding ref n = modifySTRef' ref (+ counted n)

main :: IO ()
main = do
  report "guard" (thrice (guarded 1))
  report "second statement" (thrice (second 2))
  report "recursion" (thrice (looping 3))
  report "case" (replicateM_ 3 (chosen 4))
  report "local" (let act = second 5 in act >> act >> act)
  report "loop" (let act = second 6 in forM_ [1, 2, 3 :: Int] (\_ -> act))
  report "mapM_" (thrice (mapM_ second [7]))
  report "catch" (thrice (second 8 `catch` \(ErrorCall _) -> return ()))
  report "StateT" (execStateT (thrice (stateful 2)) 0 >>= use)
  report "ReaderT" (runReaderT (thrice (reading 9)) 1)
  report "ST" (use (runST (newSTRef 0 >>= \ref -> thrice (adding ref 10) >> readSTRef ref)))
