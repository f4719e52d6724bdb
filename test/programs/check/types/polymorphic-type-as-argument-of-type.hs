{-# LANGUAGE RankNTypes #-}
-- A forall cannot be the argument of a type constructor.
module Case where

ids :: [forall a. a -> a]
ids = []
