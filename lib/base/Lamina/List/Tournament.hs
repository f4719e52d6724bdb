{-# LANGUAGE MagicHash, UnboxedTuples #-}
-- | Merging many sorted runs by a knockout tournament. It makes the same comparisons as a tree of lazy merges, and
-- just as late, but builds no lists between the runs and the result.
module Lamina.List.Tournament (mergeRuns) where

import Lamina.Prim
import System.IO.Unsafe

-- | A run's place in the first round, its least element, and the rest of it.
data Entrant a = Finished | Entrant !Int a [a]

-- | The entrant at place n is the winner of those at 2n and 2n + 1.
data Draw a = Draw (Places# a)

data Places# (a :: Type)

foreign import prim "newArray" newPlaces# :: Int# -> Entrant a -> World# -> (# Draw a #)
foreign import prim "readArray" readPlace# :: Places# a -> Int# -> World# -> (# Entrant a #)
foreign import prim "writeArray" writePlace# :: Places# a -> Int# -> Entrant a -> World# -> (# () #)

entrantAt :: Draw a -> Int -> IO (Entrant a)
entrantAt (Draw places) (I# place) = IO (\world -> readPlace# places place world)
{-# INLINE entrantAt #-}

seat :: Draw a -> Int -> Entrant a -> IO ()
seat (Draw places) (I# place) !entrant = IO (\world -> writePlace# places place entrant world)
{-# INLINE seat #-}

enter :: Int -> [a] -> Entrant a
enter _ [] = Finished
enter place (x : xs) = Entrant place x xs

-- | A tie goes to the earlier run, which keeps the sort stable.
winner :: (a -> a -> Ordering) -> Entrant a -> Entrant a -> Entrant a
winner order earlier@(Entrant _ x _) later@(Entrant _ y _) = case order x y of { GT -> later; _ -> earlier }
winner _ Finished later = later
winner _ earlier Finished = earlier

mergeRuns :: (a -> a -> Ordering) -> [[a]] -> [a]
mergeRuns _ [] = []
mergeRuns _ [run] = run
mergeRuns order runs = unsafePerformIO $ do
  let !width@(I# size) = until (>= length runs) (* 2) 2
  draw <- IO (\world -> newPlaces# (2# *# size) Finished world)
  mapM_ (\(place, run) -> seat draw place (enter place run)) (zip [width ..] runs)
  mapM_ (\fromEnd -> play order draw (width - fromEnd)) [1 .. width - 1]
  entrantAt draw 1 >>= \champion -> return $! results order draw champion

play :: (a -> a -> Ordering) -> Draw a -> Int -> IO ()
play order draw place = do
  earlier <- entrantAt draw (2 * place)
  later <- entrantAt draw (2 * place + 1)
  seat draw place (winner order earlier later)

-- | Each champion's successor replays its matches. The list's cells can only be demanded in order, so that is safe.
results :: (a -> a -> Ordering) -> Draw a -> Entrant a -> [a]
results _ _ Finished = []
results order draw (Entrant start x xs) = x : results order draw (unsafePerformIO (climb start (enter start xs)))
  where
    climb !place !entrant
      | place == 1 = return entrant
      | otherwise = do
          seat draw place entrant
          rival <- entrantAt draw (if even place then place + 1 else place - 1)
          climb (place `quot` 2) (if even place then winner order entrant rival else winner order rival entrant)
