{-# LANGUAGE PatternSynonyms #-}
-- A provided constraint must come from the pattern.
module Case where

pattern Some :: () => Show a => a -> Maybe a
pattern Some x = Just x
