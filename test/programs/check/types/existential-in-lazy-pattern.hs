{-# LANGUAGE ExistentialQuantification #-}
-- A lazy pattern cannot open an existential.
module Case where

data Shown = forall a. Show a => Shown a

bad :: Shown -> String
bad ~(Shown x) = show x
