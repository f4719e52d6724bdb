{-# LANGUAGE FlexibleInstances, ExistentialQuantification #-}
-- Instances that read alike stay apart, and an existential takes the general one.
module Main where

class Describe a where
  describe :: a -> String

instance {-# OVERLAPPABLE #-} Describe a where
  describe _ = "thing"

instance Describe [a] where
  describe _ = "list"

instance {-# OVERLAPPING #-} Describe [Char] where
  describe _ = "string"

instance Describe (a, b) where
  describe _ = "pair"

instance {-# OVERLAPPING #-} Describe (a, a) where
  describe _ = "twins"

data Hidden = forall a. Hidden [a]

reveal :: Hidden -> String
reveal (Hidden xs) = describe xs

main :: IO ()
main = mapM_ putStrLn [describe (), describe [()], describe "", describe ('a', ()), describe ('a', 'b'), reveal (Hidden "")]
