{-# LANGUAGE AllowAmbiguousTypes, FunctionalDependencies #-}
-- | Fields by name. The compiler supplies the instances for declared fields.
module GHC.Records (HasField (..)) where

import Lamina.Prim () -- tells the compiler that this HasField is the library's

class HasField x r a | x r -> a where
  getField :: r -> a
