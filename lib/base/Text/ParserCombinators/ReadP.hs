-- | Parsers that follow all their alternatives at once, after Claessen, "Parallel parsing processes".
module Text.ParserCombinators.ReadP
  ( ReadP, ReadS, readP_to_S, readS_to_P, get, look, (+++), (<++), gather, pfail, eof, satisfy, char, string
  , munch, munch1, skipSpaces, choice, count, between, option, optional, many, many1, skipMany, skipMany1
  , sepBy, sepBy1, endBy, endBy1, chainr, chainl, chainl1, chainr1, manyTill
  ) where

import Control.Applicative (liftA2)
import Control.Monad (replicateM, void)
import Lamina.Char (isSpace)
import Lamina.ReadP

eof, skipSpaces :: ReadP ()
eof = look >>= \text -> if null text then pure () else pfail
skipSpaces = void (munch isSpace)

satisfy :: (Char -> Bool) -> ReadP Char
satisfy test = get >>= \c -> if test c then pure c else pfail

char :: Char -> ReadP Char
char wanted = satisfy (== wanted)

string :: String -> ReadP String
string wanted = wanted <$ mapM_ char wanted

-- | Unlike 'many', these give only the longest match.
munch, munch1 :: (Char -> Bool) -> ReadP String
munch test = look >>= string . takeWhile test
munch1 test = liftA2 (:) (satisfy test) (munch test)

choice :: [ReadP a] -> ReadP a
choice = foldr (+++) pfail

count :: Int -> ReadP a -> ReadP [a]
count = replicateM

between :: ReadP open -> ReadP close -> ReadP a -> ReadP a
between open close inside = open *> inside <* close

option :: a -> ReadP a -> ReadP a
option fallback item = item +++ pure fallback

optional, skipMany, skipMany1 :: ReadP a -> ReadP ()
optional item = option () (void item)
skipMany item = void (many item)
skipMany1 item = void (many1 item)

-- | Gathers in reverse, so that offering each shorter match costs nothing until it is used.
many, many1 :: ReadP a -> ReadP [a]
many item = go []
  where go seen = pure (reverse seen) +++ (item >>= \x -> go (x : seen))
many1 item = liftA2 (:) item (many item)

sepBy, sepBy1, endBy, endBy1 :: ReadP a -> ReadP separator -> ReadP [a]
sepBy item separator = option [] (sepBy1 item separator)
sepBy1 item separator = liftA2 (:) item (many (separator *> item))
endBy item terminator = many (item <* terminator)
endBy1 item terminator = many1 (item <* terminator)

chainl, chainr :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainl operand operator fallback = option fallback (chainl1 operand operator)
chainr operand operator fallback = option fallback (chainr1 operand operator)

chainl1, chainr1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a
chainl1 operand operator = operand >>= extend
  where extend left = option left (operator >>= \f -> operand >>= extend . f left)
chainr1 operand operator = operand >>= \left -> option left (operator >>= \f -> f left <$> chainr1 operand operator)

manyTill :: ReadP a -> ReadP end -> ReadP [a]
manyTill item end = ([] <$ end) <++ liftA2 (:) item (manyTill item end)
