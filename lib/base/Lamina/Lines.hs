{-# LANGUAGE NoImplicitPrelude #-}
-- | Text as lines and words. Each piece is walked twice, which costs less than pairing it with the remainder.
module Lamina.Lines (lines, words, unlines, unwords) where

import Lamina.Base
import Lamina.Char

lines, words :: String -> [String]
lines [] = []
lines text = firstLine text : laterLines text
words [] = []
words (c : cs) = if isSpace c then words cs else (c : firstWord cs) : laterWords cs

firstLine, firstWord :: String -> String
firstLine (c : cs) | c /= '\n' = c : firstLine cs
firstLine _ = []
firstWord (c : cs) | not (isSpace c) = c : firstWord cs
firstWord _ = []

laterLines, laterWords :: String -> [String]
laterLines [] = []
laterLines (c : cs) = if c == '\n' then lines cs else laterLines cs
laterWords [] = []
laterWords (c : cs) = if isSpace c then words cs else laterWords cs

unlines, unwords :: [String] -> String
unlines [] = []
unlines (line : others) = line ++ '\n' : unlines others
unwords [] = []
unwords (word : others) = word ++ flatMap (' ' :) others
