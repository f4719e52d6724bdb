{-# LANGUAGE RankNTypes #-}
-- Composition cannot be instantiated at a polymorphic type.
module Case where

both :: (forall a. a -> a) -> (Int, Bool)
both f = (f 1, f True)

bad = map both []
