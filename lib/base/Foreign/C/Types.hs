-- | C's arithmetic types, at their widths on a 64-bit Unix.
module Foreign.C.Types where

import Data.Bits
import Data.Int
import Data.Word
import Lamina.Read (mapReadings)

newtype CChar = CChar Int8 deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Bits, FiniteBits)
newtype CSChar = CSChar Int8 deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Bits, FiniteBits)
newtype CUChar = CUChar Word8 deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Bits, FiniteBits)
newtype CShort = CShort Int16 deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Bits, FiniteBits)
newtype CUShort = CUShort Word16 deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Bits, FiniteBits)
newtype CInt = CInt Int32 deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Bits, FiniteBits)
newtype CUInt = CUInt Word32 deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Bits, FiniteBits)
newtype CLong = CLong Int64 deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Bits, FiniteBits)
newtype CULong = CULong Word64 deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Bits, FiniteBits)
newtype CLLong = CLLong Int64 deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Bits, FiniteBits)
newtype CULLong = CULLong Word64 deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Bits, FiniteBits)
newtype CSize = CSize Word64 deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Bits, FiniteBits)
newtype CPtrdiff = CPtrdiff Int64 deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Bits, FiniteBits)
newtype CWchar = CWchar Int32 deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Bits, FiniteBits)
newtype CBool = CBool Word8 deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Bits, FiniteBits)
newtype CIntPtr = CIntPtr Int64 deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Bits, FiniteBits)
newtype CUIntPtr = CUIntPtr Word64 deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Bits, FiniteBits)
newtype CIntMax = CIntMax Int64 deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Bits, FiniteBits)
newtype CUIntMax = CUIntMax Word64 deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Bits, FiniteBits)
newtype CSigAtomic = CSigAtomic Int32 deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Bits, FiniteBits)
newtype CTime = CTime Int64 deriving (Eq, Ord, Num, Real, Enum)
newtype CClock = CClock Int64 deriving (Eq, Ord, Num, Real, Enum)
newtype CUSeconds = CUSeconds Word32 deriving (Eq, Ord, Num, Real, Enum)
newtype CFloat = CFloat Float deriving (Eq, Ord, Num, Real, Enum, Fractional, RealFrac, Floating, RealFloat)
newtype CDouble = CDouble Double deriving (Eq, Ord, Num, Real, Enum, Fractional, RealFrac, Floating, RealFloat)

-- Derived instances would show the constructor.
instance Show CChar where showsPrec precedence (CChar x) = showsPrec precedence x
instance Show CSChar where showsPrec precedence (CSChar x) = showsPrec precedence x
instance Show CUChar where showsPrec precedence (CUChar x) = showsPrec precedence x
instance Show CShort where showsPrec precedence (CShort x) = showsPrec precedence x
instance Show CUShort where showsPrec precedence (CUShort x) = showsPrec precedence x
instance Show CInt where showsPrec precedence (CInt x) = showsPrec precedence x
instance Show CUInt where showsPrec precedence (CUInt x) = showsPrec precedence x
instance Show CLong where showsPrec precedence (CLong x) = showsPrec precedence x
instance Show CULong where showsPrec precedence (CULong x) = showsPrec precedence x
instance Show CLLong where showsPrec precedence (CLLong x) = showsPrec precedence x
instance Show CULLong where showsPrec precedence (CULLong x) = showsPrec precedence x
instance Show CSize where showsPrec precedence (CSize x) = showsPrec precedence x
instance Show CPtrdiff where showsPrec precedence (CPtrdiff x) = showsPrec precedence x
instance Show CWchar where showsPrec precedence (CWchar x) = showsPrec precedence x
instance Show CBool where showsPrec precedence (CBool x) = showsPrec precedence x
instance Show CIntPtr where showsPrec precedence (CIntPtr x) = showsPrec precedence x
instance Show CUIntPtr where showsPrec precedence (CUIntPtr x) = showsPrec precedence x
instance Show CIntMax where showsPrec precedence (CIntMax x) = showsPrec precedence x
instance Show CUIntMax where showsPrec precedence (CUIntMax x) = showsPrec precedence x
instance Show CSigAtomic where showsPrec precedence (CSigAtomic x) = showsPrec precedence x
instance Show CTime where showsPrec precedence (CTime x) = showsPrec precedence x
instance Show CClock where showsPrec precedence (CClock x) = showsPrec precedence x
instance Show CUSeconds where showsPrec precedence (CUSeconds x) = showsPrec precedence x
instance Show CFloat where showsPrec precedence (CFloat x) = showsPrec precedence x
instance Show CDouble where showsPrec precedence (CDouble x) = showsPrec precedence x

instance Read CChar where readsPrec precedence = mapReadings CChar . readsPrec precedence
instance Read CSChar where readsPrec precedence = mapReadings CSChar . readsPrec precedence
instance Read CUChar where readsPrec precedence = mapReadings CUChar . readsPrec precedence
instance Read CShort where readsPrec precedence = mapReadings CShort . readsPrec precedence
instance Read CUShort where readsPrec precedence = mapReadings CUShort . readsPrec precedence
instance Read CInt where readsPrec precedence = mapReadings CInt . readsPrec precedence
instance Read CUInt where readsPrec precedence = mapReadings CUInt . readsPrec precedence
instance Read CLong where readsPrec precedence = mapReadings CLong . readsPrec precedence
instance Read CULong where readsPrec precedence = mapReadings CULong . readsPrec precedence
instance Read CLLong where readsPrec precedence = mapReadings CLLong . readsPrec precedence
instance Read CULLong where readsPrec precedence = mapReadings CULLong . readsPrec precedence
instance Read CSize where readsPrec precedence = mapReadings CSize . readsPrec precedence
instance Read CPtrdiff where readsPrec precedence = mapReadings CPtrdiff . readsPrec precedence
instance Read CWchar where readsPrec precedence = mapReadings CWchar . readsPrec precedence
instance Read CBool where readsPrec precedence = mapReadings CBool . readsPrec precedence
instance Read CIntPtr where readsPrec precedence = mapReadings CIntPtr . readsPrec precedence
instance Read CUIntPtr where readsPrec precedence = mapReadings CUIntPtr . readsPrec precedence
instance Read CIntMax where readsPrec precedence = mapReadings CIntMax . readsPrec precedence
instance Read CUIntMax where readsPrec precedence = mapReadings CUIntMax . readsPrec precedence
instance Read CSigAtomic where readsPrec precedence = mapReadings CSigAtomic . readsPrec precedence
instance Read CTime where readsPrec precedence = mapReadings CTime . readsPrec precedence
instance Read CClock where readsPrec precedence = mapReadings CClock . readsPrec precedence
instance Read CUSeconds where readsPrec precedence = mapReadings CUSeconds . readsPrec precedence
instance Read CFloat where readsPrec precedence = mapReadings CFloat . readsPrec precedence
instance Read CDouble where readsPrec precedence = mapReadings CDouble . readsPrec precedence
