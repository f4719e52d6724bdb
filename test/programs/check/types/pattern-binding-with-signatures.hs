-- A variable of a pattern binding may have a signature, even a polymorphic one.
module Case where

low :: Int
high :: Int
(low, high) = (1, 2)

same :: a -> a
(same, _) = (id, ())
