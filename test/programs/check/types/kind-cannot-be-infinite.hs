-- A variable cannot be applied to itself.
module Case where

data Self f = Self (f f)
