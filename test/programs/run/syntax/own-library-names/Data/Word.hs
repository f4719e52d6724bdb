{-# OPTIONS_GHC -Wno-missing-methods #-}
module Data.Word where

data Word8 = Word8 String deriving (Eq, Show, Read)

instance Num Word8 where
  fromInteger = Word8 . show
  Word8 a + Word8 b = Word8 (a ++ b)
