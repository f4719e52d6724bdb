-- The whole module decides the type of a restricted variable.
module Case where

plus = (+)

total :: Int
total = plus 1 2
