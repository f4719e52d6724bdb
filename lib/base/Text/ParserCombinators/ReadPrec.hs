-- | Parsers that know the precedence of their context, for writing 'readPrec'.
module Text.ParserCombinators.ReadPrec
  ( ReadPrec, Prec, minPrec, prec, step, reset, get, look, (+++), (<++), pfail, choice, lift
  , readPrec_to_S, readS_to_Prec, readPrec_to_P, readP_to_Prec
  ) where

import Control.Applicative (Alternative (..))
import Control.Monad (MonadPlus, ap, liftM)
import Lamina.Read (ReadPrec (..))
import Lamina.ReadP (ReadP, readP_to_S, readS_to_P)

type Prec = Int

instance Functor ReadPrec where
  fmap = liftM

instance Applicative ReadPrec where
  pure x = ReadPrec (\_ text -> [(x, text)])
  (<*>) = ap

instance Monad ReadPrec where
  ReadPrec first >>= next = ReadPrec $ \context text ->
    [reading | (x, rest) <- first context text, reading <- readPrec_to_S (next x) context rest]

instance MonadFail ReadPrec where
  fail _ = pfail

instance Alternative ReadPrec where
  empty = pfail
  (<|>) = (+++)

instance MonadPlus ReadPrec

readS_to_Prec :: (Prec -> ReadS a) -> ReadPrec a
readS_to_Prec = ReadPrec

lift :: ReadP a -> ReadPrec a
lift parser = readP_to_Prec (const parser)

readP_to_Prec :: (Prec -> ReadP a) -> ReadPrec a
readP_to_Prec parserAt = ReadPrec (readP_to_S . parserAt)

readPrec_to_P :: ReadPrec a -> Prec -> ReadP a
readPrec_to_P (ReadPrec parse) = readS_to_P . parse

minPrec :: Prec
minPrec = 0

-- | Fails where the context binds more tightly than the level given.
prec :: Prec -> ReadPrec a -> ReadPrec a
prec level (ReadPrec inside) = ReadPrec (\context text -> if context <= level then inside level text else [])

step, reset :: ReadPrec a -> ReadPrec a
step (ReadPrec inside) = ReadPrec (\context -> inside (context + 1))
reset (ReadPrec inside) = ReadPrec (\_ -> inside minPrec)

get :: ReadPrec Char
get = ReadPrec (\_ text -> [(c, rest) | c : rest <- [text]])

look :: ReadPrec String
look = ReadPrec (\_ text -> [(text, text)])

pfail :: ReadPrec a
pfail = ReadPrec (\_ _ -> [])

(+++), (<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
ReadPrec left +++ ReadPrec right = ReadPrec (\context text -> left context text ++ right context text)
ReadPrec left <++ ReadPrec right = ReadPrec $ \context text -> case left context text of
  [] -> right context text
  readings -> readings

choice :: [ReadPrec a] -> ReadPrec a
choice = foldr (+++) pfail
