-- A label has the same type in every constructor.
module Case where

data Shape = Circle { size :: Double } | Square { size :: Int }
