{-# LANGUAGE MagicHash #-}
-- | Addresses. A 'Ptr' holds a number, and a 'FunPtr' a JavaScript function or 0.
module Foreign.Ptr
  ( Ptr, nullPtr, castPtr, plusPtr, minusPtr, alignPtr
  , FunPtr, nullFunPtr, castFunPtr, castFunPtrToPtr, castPtrToFunPtr, freeHaskellFunPtr
  , IntPtr (..), WordPtr (..), ptrToIntPtr, intPtrToPtr, ptrToWordPtr, wordPtrToPtr
  ) where

import Lamina.Prim
import Numeric (showHex)

data Addr#
data Ptr a = Ptr Addr#
data FunPtr a = FunPtr Addr#

foreign import prim "identity" int2Addr# :: Int# -> Addr#
foreign import prim "identity" addr2Int# :: Addr# -> Int#
foreign import prim "eq" eqAddr# :: Addr# -> Addr# -> Int#

address :: Ptr a -> Int
address (Ptr at) = I# (addr2Int# at)

pointerTo :: Int -> Ptr a
pointerTo (I# at) = Ptr (int2Addr# at)

nullPtr :: Ptr a
nullPtr = pointerTo 0

castPtr :: Ptr a -> Ptr b
castPtr (Ptr at) = Ptr at

plusPtr :: Ptr a -> Int -> Ptr b
plusPtr pointer bytes = pointerTo (address pointer + bytes)

minusPtr :: Ptr a -> Ptr b -> Int
minusPtr end start = address end - address start

alignPtr :: Ptr a -> Int -> Ptr a
alignPtr pointer alignment = plusPtr pointer (negate (address pointer) `mod` alignment)

instance Eq (Ptr a) where
  Ptr x == Ptr y = isTrue# (eqAddr# x y)

instance Ord (Ptr a) where
  compare x y = compare (unsigned x) (unsigned y)

instance Show (Ptr a) where
  show pointer = let digits = showHex (unsigned pointer) "" in "0x" ++ replicate (16 - length digits) '0' ++ digits

unsigned :: Ptr a -> Word
unsigned = fromIntegral . address

newtype IntPtr = IntPtr Int deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded)
newtype WordPtr = WordPtr Word deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded)

instance Show IntPtr where showsPrec precedence (IntPtr at) = showsPrec precedence at
instance Show WordPtr where showsPrec precedence (WordPtr at) = showsPrec precedence at

ptrToIntPtr :: Ptr a -> IntPtr
ptrToIntPtr = IntPtr . address

intPtrToPtr :: IntPtr -> Ptr a
intPtrToPtr (IntPtr at) = pointerTo at

ptrToWordPtr :: Ptr a -> WordPtr
ptrToWordPtr = WordPtr . unsigned

wordPtrToPtr :: WordPtr -> Ptr a
wordPtrToPtr (WordPtr at) = pointerTo (fromIntegral at)

nullFunPtr :: FunPtr a
nullFunPtr = castPtrToFunPtr nullPtr

castFunPtr :: FunPtr a -> FunPtr b
castFunPtr (FunPtr at) = FunPtr at

castFunPtrToPtr :: FunPtr a -> Ptr b
castFunPtrToPtr (FunPtr at) = Ptr at

castPtrToFunPtr :: Ptr a -> FunPtr b
castPtrToFunPtr (Ptr at) = FunPtr at

-- | The garbage collector frees the function.
freeHaskellFunPtr :: FunPtr a -> IO ()
freeHaskellFunPtr _ = return ()

instance Eq (FunPtr a) where
  FunPtr x == FunPtr y = isTrue# (eqAddr# x y)

-- | A JavaScript function has no address to show.
instance Show (FunPtr a) where
  show pointer = if pointer == nullFunPtr then show (castFunPtrToPtr pointer) else "<function>"
