-- A handler sees what was written before the failure, though each function is sure to evaluate its argument.
import Control.Exception
import Data.Array.IO
import Data.IORef

toRef :: IORef Int -> Int -> IO Int
toRef ref x = writeIORef ref 1 >> (return $! x + 1)
{-# NOINLINE toRef #-}

toArray :: IOArray Int Int -> Int -> IO Int
toArray cells x = writeArray cells 0 1 >> (return $! x + 1)
{-# NOINLINE toArray #-}

quietly :: IO a -> IO ()
quietly action = (action >> return ()) `catch` \(ErrorCall _) -> return ()

main :: IO ()
main = do
  ref <- newIORef 0
  quietly (toRef ref (error "late"))
  readIORef ref >>= print
  cells <- newArray (0, 0) 0
  quietly (toArray cells (error "late"))
  readArray cells 0 >>= print
