{-# LANGUAGE NoImplicitPrelude, MagicHash #-}
-- | Showing Double and Float, by the fewest digits that identify the number.
module Lamina.ShowFloat () where

import Lamina.Base
import Lamina.Double ()
import Lamina.Float ()
import Lamina.Num
import Lamina.Prim
import Lamina.Show

foreign import prim "showsDouble" showsDouble# :: Double# -> String -> String
foreign import prim "showsFloat" showsFloat# :: Float# -> String -> String

instance Show Double where
  showsPrec precedence x@(D# raw) =
    showParen (precedence > 6 && (x < 0 || isNegativeZero x)) (\rest -> showsDouble# raw rest)

instance Show Float where
  showsPrec precedence x@(F# raw) =
    showParen (precedence > 6 && (x < 0 || isNegativeZero x)) (\rest -> showsFloat# raw rest)
