-- A module of the user's may have the name of one of the library's, and its types are still the user's.
import Data.Typeable
import Data.Word
import Numeric.Natural

size :: Word8 -> String
size 300 = "three hundred"
size 44 = "forty-four"
size _ = "other"

main :: IO ()
main = do
  print (300 + 1 :: Word8, size 44, fromIntegral (257 :: Int) :: Word8, read "Word8 \"x\"" :: Word8)
  print (-3 :: Natural, typeOf (1 :: Word8))
