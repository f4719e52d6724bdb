{-# LANGUAGE NoImplicitPrelude #-}
-- | Computations that offer a choice.
module Lamina.Alternative where

import Lamina.Base
import Lamina.Prim

infixl 3 <|>

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]
  some item = let atLeastOne = liftA2 (:) item (atLeastOne <|> pure []) in atLeastOne
  many item = let anyNumber = liftA2 (:) item anyNumber <|> pure [] in anyNumber
  {-# MINIMAL empty, (<|>) #-}

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a
  mzero = empty
  mplus = (<|>)

guard :: Alternative f => Bool -> f ()
guard condition = if condition then pure () else empty
{-# INLINE guard #-}

instance Alternative Maybe where
  empty = Nothing
  Nothing <|> second = second
  first <|> _ = first

instance MonadPlus Maybe

instance Alternative [] where
  empty = []
  (<|>) = (++)

instance MonadPlus []
