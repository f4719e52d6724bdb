-- Names that the compiler, its library or JavaScript use for something mean nothing special in a program.
{-# LANGUAGE RecordWildCards, NamedFieldPuns, PatternSynonyms, TypeOperators, DeriveTraversable, FlexibleInstances #-}
import Data.Typeable
import Prelude hiding (Bool (..), Maybe (..), Ordering (..), String, otherwise, seq, fail, negate, fromInteger, (>>=), enumFromTo, compare, not, (&&), error, showsPrec)
import qualified Prelude as P

data Bool = True | False deriving (Eq, Ord, Show, Read, Enum, Bounded)
data Ordering = GT | EQ | LT deriving (Eq, Ord, Show)
data Maybe a = Just | Nothing a a deriving (Eq, Ord, Show, Functor, Foldable, Traversable)
data List a = List a deriving Show
data Unit = Unit
data Tuple2 a b = Tuple2 a b
data Function a b = Function
data Type = Type | Symbol | Constraint | World | IO deriving (Show, Enum)
data T = T
data T' = T'
newtype String = String Int deriving Show
data a ~> b = a :~> b
data Object = Object { constructor :: Int, __proto__ :: Int, toString :: Int, valueOf :: Int, hasOwnProperty :: Int, t, a :: Int }
  deriving (Eq, Show, Read)

class C a where { prototype :: a -> Int; self :: a -> Int; self = prototype }
instance C [a] where prototype _ = 1
instance C (List a) where prototype _ = 2
instance C () where prototype _ = 3
instance C Unit where prototype _ = 4
instance C (a, b) where prototype _ = 5
instance C (Tuple2 a b) where prototype _ = 6
instance C (a -> b) where prototype _ = 7
instance C (Function a b) where prototype _ = 8
instance C T where prototype _ = 9
instance C T' where prototype _ = 10
instance C (a ~> b) where prototype _ = 11
instance C Bool where prototype _ = 12
instance C P.Bool where prototype _ = 13
class CT a where other :: a -> Int
instance CT T where other _ = 14
data TT = TT
instance C TT where prototype _ = 15

pattern W :: Int -> Maybe Int
pattern W n = Nothing n 0

otherwise :: P.Bool
otherwise = P.False

seq :: a -> b -> Int
seq _ _ = 0

fail, negate, fromInteger, enumFromTo, compare, not, error, showsPrec, fromIntegral', eqString, tagOf :: Int
[fail, negate, fromInteger, enumFromTo, compare, not, error, showsPrec, fromIntegral', eqString, tagOf] = [1 .. 11]

(>>=), (&&), (~), (~~), (<.>) :: Int -> Int -> Int
(>>=) = (+)
(&&) = (*)
(~) = (-)
(~~) = max
(<.>) = min

guarded :: Int -> Int
guarded n | otherwise = 1 | n > 0 = 2
guarded _ = 3

locals :: Show d => d -> Int -> (Int, Int) -> [Char]
locals dShow arg (field, value) = show dShow ++ show (arg, field, value, wild, go 2, x . y, (\arg -> arg + field) 1)
  where
    wild = let value = arg in value + 1
    go constructor = case constructor of { 0 -> 0; __proto__ -> __proto__ + go (__proto__ - 1) }
    (x, y) = (arg, field)
    p . q = p * q

keywords :: Int
keywords = as + qualified + hiding + export + safe + unsafe + ccall + stock + via + role + family + static + rec + mdo
  + proc + group + by + using + anyclass + capi + prim + javascript + interruptible + dynamic + wrapper
  where
    as = 1; qualified = 2; hiding = 3; export = 4; safe = 5; unsafe = 6; ccall = 7; stock = 8; via = 9; role = 10
    family = 11; static = 12; rec = 13; mdo = 14; proc = 15; group = 16; by = 17; using = 18; anyclass = 19; capi = 20
    prim = 21; javascript = 22; interruptible = 23; dynamic = 24; wrapper = 25

same :: constructor -> __proto__ -> (constructor, __proto__)
same constructor toString = (constructor, toString)

main :: IO ()
main = do
  print (True < False, [minBound .. maxBound :: Bool], read "False" :: Bool, GT < LT, [Type ..], sum (Nothing 1 2), Just < W 1)
  print [self "", self (List 1), self (), self Unit, self (1, 2), self (Tuple2 1 2), self id, self Function, self T, self T']
  print [self (1 :~> 2), self True, self P.True, other T, self TT]
  let object@Object {..} = Object 1 2 3 4 5 6 7
  print (object { __proto__ = constructor + toString }, read (show object) == object, Object {..})
  print (guarded 1, guarded 0, undefined `seq` 1, -negate, [fail .. error], 1 >>= 2 && 3, 5 ~ 2 ~~ 1 <.> 4)
  putStrLn (locals (String 1) 2 (3, 4))
  print (keywords, same 1 'x', [n | W n <- [Just, Nothing 4 0]])
  print (typeOf True == typeOf P.True, typeOf (List Unit), typeOf (Tuple2 T T'), typeOf (String 1))
