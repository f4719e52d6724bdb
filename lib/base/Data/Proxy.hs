-- | A value that carries only a type.
module Data.Proxy (Proxy (..), asProxyTypeOf) where

import Lamina.Alternative
import Lamina.Base (Proxy (..))
import Lamina.Read (readNamed)

asProxyTypeOf :: a -> proxy a -> a
asProxyTypeOf x _ = x

instance Eq (Proxy a) where
  _ == _ = True

instance Ord (Proxy a) where
  compare _ _ = EQ

instance Show (Proxy a) where
  show _ = "Proxy"

instance Read (Proxy a) where
  readsPrec _ = readNamed [("Proxy", Proxy)]

instance Bounded (Proxy a) where
  minBound = Proxy
  maxBound = Proxy

instance Semigroup (Proxy a) where
  _ <> _ = Proxy

instance Monoid (Proxy a) where
  mempty = Proxy

instance Functor Proxy where
  fmap _ _ = Proxy

instance Applicative Proxy where
  pure _ = Proxy
  _ <*> _ = Proxy

instance Monad Proxy where
  _ >>= _ = Proxy

instance Foldable Proxy where
  foldMap _ _ = mempty

instance Traversable Proxy where
  traverse _ _ = pure Proxy

instance Alternative Proxy where
  empty = Proxy
  _ <|> _ = Proxy

instance MonadPlus Proxy

instance Enum (Proxy a) where
  fromEnum _ = 0
  toEnum n = if n == 0 then Proxy else error "Proxy.toEnum: 0 expected"
  enumFrom _ = [Proxy]
