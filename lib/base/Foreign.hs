module Foreign (module Data.Bits, module Data.Int, module Data.Word, module Foreign.Ptr, fromBool, toBool) where

import Data.Bits
import Data.Int
import Data.Word
import Foreign.Ptr

fromBool :: Num a => Bool -> a
fromBool truth = if truth then 1 else 0

toBool :: (Eq a, Num a) => a -> Bool
toBool = (/= 0)
