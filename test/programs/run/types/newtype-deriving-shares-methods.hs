{-# LANGUAGE GeneralizedNewtypeDeriving #-}
-- Classes of one parameter and of two, at both kinds.
module Main where

import Control.Monad.State

newtype Metres = Metres Int deriving (Eq, Ord, Show, Num, Enum, Real, Integral)

newtype Counter m a = Counter (StateT Metres m a) deriving (Functor, Applicative, Monad, MonadState Metres)

step :: Monad m => Counter m Metres
step = modify (* 3) >> gets (`div` 2)

main :: IO ()
main = do
  let Counter action = step >> step
  runStateT action 1 >>= print
