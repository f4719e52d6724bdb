{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples #-}
-- | The types that the compiler knows, and the runtime's arithmetic on them.
module Lamina.Prim where

infixr 0 `seq`
infix 4 ==#, /=#, <#, <=#, >#, >=#, ==##, /=##, <##, <=##, >##, >=##
infixl 6 +#, -#, +##, -##
infixl 7 *#, *##, /##

data Type
data Symbol
data Constraint

data Int#
data Word#
data Char#
data Double#
data Float#
data Integer#
data World#

data Int = I# Int#
data Word = W# Word#
data Char = C# Char#
data Double = D# Double#
data Float = F# Float#
data Integer = Z# Integer#
data Bool = False | True

-- | An action waits for a token. Effects happen in the order of the cases that inspect their results.
newtype IO a = IO (World# -> (# a #))

unIO :: IO a -> World# -> (# a #)
unIO (IO action) = action
{-# INLINE unIO #-}

seq :: a -> b -> b
seq !_ result = result
{-# INLINE seq #-}

isTrue# :: Int# -> Bool
isTrue# answer = case answer of
  0# -> False
  _ -> True
{-# INLINE isTrue# #-}

tagOf :: a -> Int
tagOf !value = I# (tagOf# value)
{-# INLINE tagOf #-}

fromTag :: Int -> a
fromTag (I# tag) = fromTag# tag
{-# INLINE fromTag #-}

unsafeCoerce :: a -> b
unsafeCoerce !value = coerceEvaluated# value

foreign import prim "tagOf" tagOf# :: a -> Int#
foreign import prim "identity" fromTag# :: Int# -> a
foreign import prim "identity" coerceEvaluated# :: a -> b
foreign import prim "raise" raise# :: a -> b
foreign import prim "identity" world# :: () -> World#

foreign import prim "eq" (==#) :: Int# -> Int# -> Int#
foreign import prim "ne" (/=#) :: Int# -> Int# -> Int#
foreign import prim "lt" (<#) :: Int# -> Int# -> Int#
foreign import prim "le" (<=#) :: Int# -> Int# -> Int#
foreign import prim "gt" (>#) :: Int# -> Int# -> Int#
foreign import prim "ge" (>=#) :: Int# -> Int# -> Int#
foreign import prim "intAdd" (+#) :: Int# -> Int# -> Int#
foreign import prim "intSub" (-#) :: Int# -> Int# -> Int#
foreign import prim "intMul" (*#) :: Int# -> Int# -> Int#
foreign import prim "intNegate" negateInt# :: Int# -> Int#
foreign import prim "intQuot" quotInt# :: Int# -> Int# -> Int#
foreign import prim "intRem" remInt# :: Int# -> Int# -> Int#
foreign import prim "intDiv" divInt# :: Int# -> Int# -> Int#
foreign import prim "intMod" modInt# :: Int# -> Int# -> Int#
foreign import prim "intAnd" andI# :: Int# -> Int# -> Int#
foreign import prim "intOr" orI# :: Int# -> Int# -> Int#
foreign import prim "intXor" xorI# :: Int# -> Int# -> Int#

foreign import prim "eq" eqInteger# :: Integer# -> Integer# -> Int#
foreign import prim "ne" neInteger# :: Integer# -> Integer# -> Int#
foreign import prim "lt" ltInteger# :: Integer# -> Integer# -> Int#
foreign import prim "le" leInteger# :: Integer# -> Integer# -> Int#
foreign import prim "gt" gtInteger# :: Integer# -> Integer# -> Int#
foreign import prim "ge" geInteger# :: Integer# -> Integer# -> Int#
foreign import prim "integerAdd" addInteger# :: Integer# -> Integer# -> Integer#
foreign import prim "integerSub" subInteger# :: Integer# -> Integer# -> Integer#
foreign import prim "integerMul" mulInteger# :: Integer# -> Integer# -> Integer#
foreign import prim "integerNegate" negateInteger# :: Integer# -> Integer#
foreign import prim "integerQuot" quotInteger# :: Integer# -> Integer# -> Integer#
foreign import prim "integerRem" remInteger# :: Integer# -> Integer# -> Integer#
foreign import prim "integerDiv" divInteger# :: Integer# -> Integer# -> Integer#
foreign import prim "integerMod" modInteger# :: Integer# -> Integer# -> Integer#

foreign import prim "eq" eqWord# :: Word# -> Word# -> Int#
foreign import prim "ne" neWord# :: Word# -> Word# -> Int#
foreign import prim "lt" ltWord# :: Word# -> Word# -> Int#
foreign import prim "le" leWord# :: Word# -> Word# -> Int#
foreign import prim "gt" gtWord# :: Word# -> Word# -> Int#
foreign import prim "ge" geWord# :: Word# -> Word# -> Int#

foreign import prim "eq" eqChar# :: Char# -> Char# -> Int#
foreign import prim "ne" neChar# :: Char# -> Char# -> Int#
foreign import prim "lt" ltChar# :: Char# -> Char# -> Int#
foreign import prim "le" leChar# :: Char# -> Char# -> Int#
foreign import prim "gt" gtChar# :: Char# -> Char# -> Int#
foreign import prim "ge" geChar# :: Char# -> Char# -> Int#

foreign import prim "eq" eqFloat# :: Float# -> Float# -> Int#
foreign import prim "ne" neFloat# :: Float# -> Float# -> Int#
foreign import prim "lt" ltFloat# :: Float# -> Float# -> Int#
foreign import prim "le" leFloat# :: Float# -> Float# -> Int#
foreign import prim "gt" gtFloat# :: Float# -> Float# -> Int#
foreign import prim "ge" geFloat# :: Float# -> Float# -> Int#

foreign import prim "eq" (==##) :: Double# -> Double# -> Int#
foreign import prim "ne" (/=##) :: Double# -> Double# -> Int#
foreign import prim "lt" (<##) :: Double# -> Double# -> Int#
foreign import prim "le" (<=##) :: Double# -> Double# -> Int#
foreign import prim "gt" (>##) :: Double# -> Double# -> Int#
foreign import prim "ge" (>=##) :: Double# -> Double# -> Int#
foreign import prim "doubleAdd" (+##) :: Double# -> Double# -> Double#
foreign import prim "doubleSub" (-##) :: Double# -> Double# -> Double#
foreign import prim "doubleMul" (*##) :: Double# -> Double# -> Double#
foreign import prim "doubleDiv" (/##) :: Double# -> Double# -> Double#
foreign import prim "doubleNegate" negateDouble# :: Double# -> Double#
foreign import prim "doubleSqrt" sqrtDouble# :: Double# -> Double#
foreign import prim "doubleAbs" fabsDouble# :: Double# -> Double#

foreign import prim "identity" ord# :: Char# -> Int#
foreign import prim "identity" chr# :: Int# -> Char#
foreign import prim "identity" int2Integer# :: Int# -> Integer#
foreign import prim "identity" word2Integer# :: Word# -> Integer#
foreign import prim "identity" float2Double# :: Float# -> Double#
foreign import prim "integerToInt" integer2Int# :: Integer# -> Int#
foreign import prim "integerToWord" integer2Word# :: Integer# -> Word#
foreign import prim "intToDouble" int2Double# :: Int# -> Double#
foreign import prim "toFloat" double2Float# :: Double# -> Float#
