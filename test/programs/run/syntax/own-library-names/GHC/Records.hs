{-# LANGUAGE AllowAmbiguousTypes, DataKinds, KindSignatures, MultiParamTypeClasses #-}
module GHC.Records where

import GHC.TypeLits (Symbol)

class HasField (x :: Symbol) r a where
  describe :: r -> a -> String
  getField :: r -> a
