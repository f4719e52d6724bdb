-- A synonym takes all its arguments.
module Case where

type Pair a = (a, a)

newtype Wrap f = Wrap (f Int)

bad :: Wrap Pair
bad = undefined
