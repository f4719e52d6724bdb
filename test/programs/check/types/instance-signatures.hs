{-# LANGUAGE InstanceSigs #-}
-- A method's signature may be more general than the class asks.
module Case where

newtype Box a = Box a

instance Functor Box where
  fmap :: (a -> b) -> Box a -> Box b
  fmap f (Box a) = Box (f a)

instance Show (Box a) where
  show :: b -> String
  show _ = "box"
