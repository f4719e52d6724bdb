{-# LANGUAGE GADTs #-}
-- With GADTs on, a local that uses an argument is not generalised.
module Case where

closed x = let same y = y in (same x, same True)

open x = let tag y = (x, y) in (tag 'a', tag True)
