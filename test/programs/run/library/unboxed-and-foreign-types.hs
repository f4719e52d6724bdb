-- GHC.Exts beyond Int#, C's types, pointers and type-level strings.
{-# LANGUAGE DataKinds, MagicHash, OverloadedStrings #-}
import Data.Bits
import Data.Proxy
import Foreign.C.Types
import Foreign.Ptr
import GHC.Exts
import GHC.TypeLits (symbolVal)

main :: IO ()
main = do
  print [W# (minusWord# 0## 1##), W# (timesWord# 0xFFFFFFFFFF## 0xFFFFFFFFFF##), W# (not# 5##), W# (uncheckedShiftL# 3## 63#), W# (popCnt# 255##)]
  print [I# (uncheckedIShiftRL# -1# 60#), I# (uncheckedIShiftRA# -9# 1#), I# (notI# 0#), I# (double2Int# -2.7##), I# (word2Int# (not# 0##))]
  print (F# (divideFloat# 1.0# 3.0#), D# (2.0## **## 10.0##), the [1, 1 :: Int], build (\cons nil -> cons 'a' nil))
  print (shiftL 1 31 :: CInt, read "7" :: CUShort, sqrt 2 :: CFloat, truncate (2.5 :: CDouble) :: CLong, realToFrac (0.5 :: CFloat) :: Double, Just (-1 :: CInt))
  print (alignPtr (nullPtr `plusPtr` 13) 8 :: Ptr (), nullFunPtr :: FunPtr ())
  print (symbolVal (Proxy :: Proxy "name"), length ("a" ++ "bc"))
