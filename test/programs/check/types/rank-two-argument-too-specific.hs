{-# LANGUAGE RankNTypes #-}
-- An argument must be as polymorphic as the parameter.
module Case where

both :: (forall a. a -> a) -> (Int, Bool)
both f = (f 1, f True)

bad :: (Int, Bool)
bad = both not
