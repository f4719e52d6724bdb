module Text.Read
  ( Read (..), ReadS, reads, read, readParen, lex, readMaybe, readEither
  , module Text.ParserCombinators.ReadPrec, Lexeme (..), lexP, parens, readListDefault, readListPrecDefault
  ) where

import Data.Char (isAlpha, isDigit)
import Lamina.Read (Read (..), readListDefault, readWhole, whyUnreadable)
import Text.ParserCombinators.ReadPrec

readEither :: Read a => String -> Either String a
readEither text = case readWhole text of
  [x] -> Right x
  readings -> Left (whyUnreadable "Prelude.read" readings)

readMaybe :: Read a => String -> Maybe a
readMaybe text = either (const Nothing) Just (readEither text)

data Lexeme = Char Char | String String | Punc String | Ident String | Symbol String | Number Number | EOF
  deriving (Eq, Show)

-- | A numeral as it was written.
newtype Number = Numeral String deriving (Eq, Show)

lexP :: ReadPrec Lexeme
lexP = classify <$> readS_to_Prec (const lex)
  where
    classify "" = EOF
    classify token@(c : _)
      | c == '\'' = Char (read token)
      | c == '"' = String (read token)
      | isDigit c = Number (Numeral token)
      | isAlpha c || c == '_' = Ident token
      | c `elem` ",;()[]{}`" || token `elem` words ".. :: = \\ | <- -> @ ~ =>" = Punc token
      | otherwise = Symbol token

-- | Allows any number of parentheses, inside which the precedence starts afresh.
parens :: ReadPrec a -> ReadPrec a
parens inside = inside +++ enclosed
  where
    enclosed = do
      Punc "(" <- lexP
      x <- reset (parens inside)
      Punc ")" <- lexP
      pure x

readListPrecDefault :: Read a => ReadPrec [a]
readListPrecDefault = readS_to_Prec (const readListDefault)
