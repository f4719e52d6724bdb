-- The context must give what the body needs.
module Case where

good :: Ord a => a -> Bool
good x = x == x

bad :: Eq a => a -> Bool
bad x = x < x
