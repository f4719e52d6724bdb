{-# LANGUAGE RankNTypes #-}
-- A polymorphic argument is used at two types, passed on, matched and applied with ($).
module Case where

import Control.Monad.ST
import Data.STRef

both :: (forall a. [a] -> [a]) -> ([Int], String) -> ([Int], String)
both f (ns, cs) = (f ns, f cs)

twice :: (forall a. [a] -> [a]) -> ([Int], String) -> ([Int], String)
twice f = both f . both (\xs -> f (f xs))

counted :: Int
counted = runST $ do
  cell <- newSTRef 0
  readSTRef cell

alias = both

newtype Church = Church (forall a. (a -> a) -> a -> a)

next :: Church -> Church
next (Church n) = Church $ \s z -> s (n s z)
