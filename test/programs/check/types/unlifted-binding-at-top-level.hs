{-# LANGUAGE MagicHash #-}
-- A top-level value is lifted.
module Case where

import GHC.Exts

one = 1#
