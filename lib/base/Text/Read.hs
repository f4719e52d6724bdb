module Text.Read (Read (..), ReadS, reads, read, readParen, lex, readMaybe, readEither) where

import Lamina.Read (readWhole, whyUnreadable)

readEither :: Read a => String -> Either String a
readEither text = case readWhole text of
  [x] -> Right x
  readings -> Left (whyUnreadable "Prelude.read" readings)

readMaybe :: Read a => String -> Maybe a
readMaybe text = either (const Nothing) Just (readEither text)
