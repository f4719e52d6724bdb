{-# LANGUAGE AllowAmbiguousTypes, FunctionalDependencies #-}
-- | Fields by name. The compiler supplies the instances for declared fields.
module GHC.Records (HasField (..)) where

class HasField x r a | x r -> a where
  getField :: r -> a
