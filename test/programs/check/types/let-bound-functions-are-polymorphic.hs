-- A let is generalised, even over a variable of its surroundings' function.
module Case where

pairs x = let tag y = (x, y) in (tag 'a', tag True)

both = let (f, g) = (id, const) in (f 'a', f True, g () 'b')
