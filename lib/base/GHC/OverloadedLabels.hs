{-# LANGUAGE AllowAmbiguousTypes #-}
-- | What @#name@ means.
module GHC.OverloadedLabels (IsLabel (..)) where

import Lamina.Prim (Symbol)

class IsLabel (x :: Symbol) a where
  fromLabel :: a
