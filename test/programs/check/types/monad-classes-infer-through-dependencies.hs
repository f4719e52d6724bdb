{-# LANGUAGE FlexibleContexts #-}
-- State's type is found from the monad, in locals and without signatures.
module Case where

import Control.Monad.State

tick = do { n <- get; put (n + 1); return n } :: State Int Int

bump by = modify (+ by) >> gets show

loop :: MonadState Int m => m String
loop = go (3 :: Int)
  where
    go 0 = gets show
    go n = bump 1 >> go (n - 1)
