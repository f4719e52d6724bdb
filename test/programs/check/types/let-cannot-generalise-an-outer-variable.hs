-- A let does not quantify a type that an argument mentions.
module Case where

good x = let y = x in (y, y)

bad x = let y = x in (not y, y : "c")
