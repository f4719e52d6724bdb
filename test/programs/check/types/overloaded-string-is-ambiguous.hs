{-# LANGUAGE OverloadedStrings #-}
-- A string in an unknown container does not default.
module Case where

good :: String
good = "a" ++ "b"

bad :: Int
bad = length "abc"
