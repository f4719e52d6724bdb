-- A restricted variable cannot be used at two types.
module Case where

plus = (+)

total :: (Int, Double)
total = (plus 1 2, plus 1 2)
