-- | Types as values, for comparing and showing.
module Data.Typeable (Typeable, TypeRep, typeOf, typeRep, cast, gcast, Proxy (..)) where

import Data.Proxy
import Lamina.Base (Typeable (..))
import Lamina.Char (isAlphaNum, isUpper)
import Lamina.Exception (cast)
import Lamina.Prim (unsafeCoerce)

-- | A type's text, with every name qualified.
newtype TypeRep = TypeRep String deriving (Eq, Ord)

instance Show TypeRep where
  show (TypeRep text) = unqualify text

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
