{-# LANGUAGE InstanceSigs #-}
-- It may not be less general.
module Case where

newtype Box a = Box a

instance Functor Box where
  fmap :: (a -> a) -> Box a -> Box a
  fmap f (Box a) = Box (f a)
