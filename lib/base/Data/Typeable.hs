-- | Types as values, for comparing and showing.
module Data.Typeable
  (Typeable, TypeRep, typeOf, typeRep, showsTypeRep, cast, gcast, eqT, (:~:) (..), Proxy (..)) where

import Data.Proxy
import Data.Type.Equality
import Lamina.Base (Typeable (..))
import Lamina.Char (isAlphaNum, isUpper)
import Lamina.Exception (cast)
import Lamina.Prim (unsafeCoerce)

-- | A type's text, with every name qualified.
newtype TypeRep = TypeRep String deriving (Eq, Ord)

instance Show TypeRep where
  showsPrec precedence (TypeRep text) = showsPrec precedence (fst (parseApplied text))

-- | A type constructor and its arguments. The compiler writes one as @name (argument) (argument)@.
data Applied = Applied String [Applied]

parseApplied :: String -> (Applied, String)
parseApplied text = case splitName text of (name, rest) -> go name [] rest
  where
    go name seen (' ' : '(' : rest) = case parseApplied rest of (x, after) -> go name (x : seen) (drop 1 after)
    go name seen rest = (Applied name (reverse seen), rest)

splitName :: String -> (String, String)
splitName text@('"' : _) | [(symbol, rest)] <- reads text = (show (symbol :: String), rest)
splitName text@('(' : _) = case break (== ')') text of (name, rest) -> (name ++ ")", drop 1 rest)
splitName text = case break (`elem` " )") text of (name, rest) -> (unqualify name, rest)

instance Show Applied where
  showsPrec precedence applied = case applied of
    Applied name [] -> showString name
    Applied "[]" [element] -> showChar '[' . shows element . showChar ']'
    Applied "->" [from, to] -> showParen (precedence > 8) (showsPrec 9 from . showString " -> " . showsPrec 8 to)
    Applied name@('(' : _) (first : others) | length name == length others + 2 ->
      showParen True (showsPrec 10 first . eachAfter ',' others)
    Applied name arguments -> showParen (precedence > 9) (showString name . eachAfter ' ' arguments)
    where eachAfter mark parts rest = foldr (\part more -> mark : showsPrec 10 part more) rest parts

unqualify :: String -> String
unqualify [] = []
unqualify text@(c : cs)
  | isUpper c = case span (\x -> isAlphaNum x || x `elem` "_'") text of
      (_, '.' : rest) -> unqualify rest
      (name, rest) -> name ++ unqualify rest
  | otherwise = c : unqualify cs

typeRep :: forall proxy a. Typeable a => proxy a -> TypeRep
typeRep _ = TypeRep (typeName (Proxy :: Proxy a))

typeOf :: forall a. Typeable a => a -> TypeRep
typeOf _ = typeRep (Proxy :: Proxy a)

gcast :: forall a b container. (Typeable a, Typeable b) => container a -> Maybe (container b)
gcast x = if typeRep x == typeRep (Proxy :: Proxy b) then Just (unsafeCoerce x) else Nothing

eqT :: forall a b. (Typeable a, Typeable b) => Maybe (a :~: b)
eqT = gcast (Refl :: a :~: a)

showsTypeRep :: TypeRep -> ShowS
showsTypeRep = shows
