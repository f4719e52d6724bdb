-- | Strings at the level of types.
module GHC.TypeLits (Symbol, KnownSymbol, symbolVal) where

import Lamina.Base (KnownSymbol (..), Proxy (..))
import Lamina.Prim (Symbol)

symbolVal :: forall s proxy. KnownSymbol s => proxy s -> String
symbolVal _ = symbolText (Proxy :: Proxy s)
