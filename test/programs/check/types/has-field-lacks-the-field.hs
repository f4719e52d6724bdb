{-# LANGUAGE DataKinds, TypeApplications #-}
-- HasField is solved only for declared fields.
module Case where

import GHC.Records

data Plot = Plot { width :: Int }

bad :: Plot -> Int
bad = getField @"depth"
