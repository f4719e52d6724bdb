-- An inferred context mentions variables only, and each once.
module Case where

data Wrap f a = Wrap (f a) deriving Show

data Twice f a = Twice (f (f a)) deriving Show
