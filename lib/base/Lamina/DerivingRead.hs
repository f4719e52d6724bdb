{-# LANGUAGE NoImplicitPrelude #-}
-- | What derived Read instances call. A reader starts from a constructor, and grows by a token or a field at a time.
module Lamina.DerivingRead where

import Lamina.Base
import Lamina.Lexer
import Lamina.Prim
import Lamina.Read

starting :: a -> ReadS a
starting x text = [(x, text)]

thenToken :: ReadS a -> String -> ReadS a
thenToken before wanted text = [(x, end) | (x, rest) <- before text, end <- after (lex rest)]
  where
    after readings = flatMap (\(token, rest) -> withHashes token rest) readings
    -- 'lex' knows nothing of MagicHash, and stops short of the end of a name such as @T#@.
    withHashes token rest | eqString token wanted = [rest]
    withHashes token ('#' : rest) = withHashes (token ++ "#") rest
    withHashes _ _ = []

thenField :: Read a => ReadS (a -> b) -> Int -> ReadS b
thenField before precedence text = [(build x, end) | (build, rest) <- before text, (x, end) <- readsPrec precedence rest]

anyOf :: [ReadS a] -> ReadS a
anyOf readers text = flatMap (\reader -> reader text) readers
