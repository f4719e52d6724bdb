{-# LANGUAGE NoMonomorphismRestriction #-}
-- Without the restriction a plain variable may be overloaded.
module Case where

plus = (+)

total :: (Int, Double)
total = (plus 1 2, plus 1 2)
