-- The superclass's instance needs more than the context gives.
module Case where

newtype Box a = Box a

instance Show a => Eq (Box a) where
  _ == _ = True

instance Ord (Box a) where
  compare _ _ = EQ
