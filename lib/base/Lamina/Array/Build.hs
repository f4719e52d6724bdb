{-# LANGUAGE MagicHash, UnboxedTuples #-}
-- | Building arrays, given what to leave in the cells that are not mentioned.
module Lamina.Array.Build where

import Data.Ix
import Lamina.Array.Cells
import Lamina.Prim
import System.IO.Unsafe

-- | Unlike 'unsafePerformIO', it is inlined: a closure for the edit would keep the whole list of entries alive.
finish :: IO (Array i e) -> (Array i e -> IO ()) -> Array i e
finish start edit = case unsafePerformIO start of
  !table -> case unIO (edit table) (world# ()) of (# _ #) -> table
{-# INLINE finish #-}

fromAssocs :: Ix i => (i, i) -> [(i, e)] -> e -> Array i e
fromAssocs box entries filler = finish (allocate box filler) (assign entries)

fromElements :: Ix i => (i, i) -> [e] -> e -> Array i e
fromElements box elements filler = finish (allocate box filler) (\table -> fillFrom table 0 elements)

assign :: Ix i => [(i, e)] -> Array i e -> IO ()
assign entries table = mapM_ (\(i, x) -> writeCell table (positionOf table i) x) entries

combineInto :: Ix i => (e -> a -> e) -> [(i, a)] -> Array i e -> IO ()
combineInto combine entries table = mapM_ step entries
  where
    step (i, x) = do
      let !at = positionOf table i
      old <- readCell table at
      writeCell table at $! combine old x
