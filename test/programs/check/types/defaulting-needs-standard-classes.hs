-- A class of the program's own stops defaulting.
module Case where

class Pretty a where
  pretty :: a -> String

instance Pretty Integer where
  pretty = show

answer :: String
answer = pretty 42
