{-# LANGUAGE NoImplicitPrelude #-}
-- | What every module imports unless it says otherwise.
module Prelude
  ( -- Types
    Bool (..), Maybe (..), Either (..), Ordering (..), Char, String, Int, Integer, Float, Double, Word, Rational, IO
  , (&&), (||), not, otherwise, maybe, either, fst, snd, curry, uncurry
    -- Comparison and enumeration
  , Eq (..), Ord (..), Enum (..), Bounded (..)
    -- Numbers
  , Num (..), Real (toRational), Integral (quot, rem, div, mod, quotRem, divMod, toInteger)
  , Fractional ((/), recip, fromRational), RealFrac (..), RealFloat (..)
  , Floating (pi, exp, log, sqrt, (**), logBase, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh)
  , subtract, even, odd, gcd, lcm, (^), (^^), fromIntegral, realToFrac
    -- Monoids, monads and containers
  , Semigroup ((<>)), Monoid (..), Functor (..)
  , (<$>), Applicative (pure, (<*>), (*>), (<*)), Monad (..), MonadFail (..)
  , mapM_, sequence_, (=<<)
  , Foldable (elem, foldMap, foldr, foldl, foldr1, foldl1, maximum, minimum, product, sum, null, length)
  , Traversable (..)
    -- Functions
  , id, const, (.), flip, ($), until, asTypeOf, error, errorWithoutStackTrace, undefined, seq, ($!)
    -- Lists
  , map, (++), filter, head, last, tail, init, (!!), reverse, and, or, any, all, concat, concatMap
  , scanl, scanl1, scanr, scanr1, iterate, repeat, replicate
  , cycle, take, drop, takeWhile, dropWhile, span, break, splitAt
  , notElem, lookup, zip, zip3, zipWith, zipWith3, unzip, unzip3, lines, words, unlines, unwords
    -- Text
  , ShowS, Show (..), shows, showChar, showString, showParen, ReadS
  , Read (readsPrec, readList), reads, readParen, read, lex
    -- Input and output
  , putChar, putStr, putStrLn, print, getChar, getLine, getContents, interact
  , FilePath, readFile, writeFile, appendFile, readIO, readLn, IOError, ioError, userError
  ) where

import Data.Either
import Data.Foldable
import Data.Traversable
import Lamina.Base
import Lamina.Enum ()
import Lamina.Handle
import Lamina.IOError
import Lamina.Lexer
import Lamina.Lines
import Lamina.List
import Lamina.List.Span
import Lamina.Main ()
import Lamina.Monoid
import Lamina.Num
import Lamina.Prim
import Lamina.Ratio ()
import Lamina.Read
import Lamina.Show
import Lamina.ShowFloat ()
import Lamina.Tuples ()
import Lamina.Word ()
