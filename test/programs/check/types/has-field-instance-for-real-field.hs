{-# LANGUAGE DataKinds, FlexibleInstances, MultiParamTypeClasses #-}
-- The compiler's instance cannot be replaced.
module Case where

import GHC.Records

data Plot = Plot { width :: Int }

instance HasField "width" Plot Int where
  getField _ = 0
