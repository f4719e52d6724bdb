{-# LANGUAGE TypeApplications #-}
-- An inferred variable takes no type argument.
module Case where

same x = x

bad = same @Int 1
