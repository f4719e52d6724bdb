{-# LANGUAGE NoImplicitPrelude #-}
-- A literal finds Num and its instances even where nothing is imported.
module Case where

answer = 42
