{-# LANGUAGE NoImplicitPrelude #-}
-- | Text as lines and words.
module Lamina.Lines (lines, words, unlines, unwords) where

import Lamina.Base
import Lamina.Char
import Lamina.List.Span

lines, words :: String -> [String]
lines [] = []
lines text = withSpan (/= '\n') text (\line rest -> line : afterLine rest)
  where
    afterLine [] = []
    afterLine (_ : later) = lines later
words [] = []
words (c : cs)
  | isSpace c = words cs
  | otherwise = withSpan (\next -> not (isSpace next)) cs (\word rest -> (c : word) : words rest)

unlines, unwords :: [String] -> String
unlines [] = []
unlines (line : others) = line ++ '\n' : unlines others
unwords [] = []
unwords (word : others) = word ++ flatMap (' ' :) others
