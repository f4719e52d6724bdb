-- Each type of a default declaration is a Num.
module Case where

default (Int, Bool)
