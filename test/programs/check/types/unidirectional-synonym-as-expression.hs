{-# LANGUAGE PatternSynonyms #-}
-- A one-way synonym builds nothing.
module Case where

pattern First x <- x : _

bad = First 'a'
