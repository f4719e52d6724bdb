-- The signature of a variable in a pattern has no context.
module Case where

low :: Num a => a
(low, high) = (1, 'x')
