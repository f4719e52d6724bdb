module Data.Array.ST (module Data.Array.MArray, STArray, STUArray, runSTArray, runSTUArray) where

import Data.Array.MArray
import Lamina.Array.Cells
import Lamina.Array.Immutable
import Lamina.Array.Mutable
import Lamina.ST

runSTArray :: (forall s. ST s (STArray s i e)) -> Array i e
runSTArray build = runST (fmap (\(STArray cells) -> cells) build)

runSTUArray :: (forall s. ST s (STUArray s i e)) -> UArray i e
runSTUArray build = runST (fmap (\(STUArray cells) -> UArray cells) build)
