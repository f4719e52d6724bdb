-- A module of the user's may have the name of one of the library's, and its types are still the user's.
{-# LANGUAGE DataKinds, MultiParamTypeClasses, TypeApplications #-}
import Data.Typeable
import Data.Word
import GHC.Records
import Numeric.Natural

data Point = Point { x :: Int }

instance HasField "x" Point Int where
  describe _ _ = "doubled"
  getField point = 2 * x point

size :: Word8 -> String
size 300 = "three hundred"
size 44 = "forty-four"
size _ = "other"

main :: IO ()
main = do
  print (300 + 1 :: Word8, size 44, fromIntegral (257 :: Int) :: Word8, read "Word8 \"x\"" :: Word8)
  print (-3 :: Natural, typeOf (1 :: Word8))
  print (getField @"x" (Point 4) :: Int, describe @"x" (Point 4) (0 :: Int))
