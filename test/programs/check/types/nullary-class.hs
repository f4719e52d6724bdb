{-# LANGUAGE MultiParamTypeClasses #-}
-- A class may have no parameter.
module Case where

class Settings where
  width :: Int

wide :: Settings => Bool
wide = width > 80

bad :: Bool
bad = wide
