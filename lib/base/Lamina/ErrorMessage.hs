{-# LANGUAGE UndecidableInstances #-}
-- | The choice between two Eithers, which in GHC comes with any class of mtl.
module Lamina.ErrorMessage (Error (..)) where

import Lamina.Alternative
import Lamina.Base (IsCharacter (..))
import Lamina.IOError (IOException)

class Error e where
  noMsg :: e
  strMsg :: String -> e
  noMsg = strMsg ""
  strMsg _ = noMsg

instance IsCharacter Char a => Error [a] where
  strMsg = fromCharacters

instance Error IOException where
  strMsg = userError

instance Error e => Alternative (Either e) where
  empty = Left noMsg
  Left _ <|> second = second
  first <|> _ = first

instance Error e => MonadPlus (Either e)
