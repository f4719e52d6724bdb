-- A synonym cannot contain itself.
module Case where

type Forest = [Tree]
type Tree = (Int, Forest)
