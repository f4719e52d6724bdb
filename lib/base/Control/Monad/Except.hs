module Control.Monad.Except
  ( ExceptT (..), runExceptT, mapExceptT, withExceptT, Except, runExcept, mapExcept, withExcept
  , module Control.Monad.Error.Class, module Control.Monad, module Control.Monad.Fix, module Control.Monad.Trans
  ) where

import Control.Monad
import Control.Monad.Error.Class (MonadError (..), liftEither)
import Control.Monad.Fix
import Control.Monad.Trans
import Control.Monad.Trans.Except
  (ExceptT (..), runExceptT, mapExceptT, withExceptT, Except, runExcept, mapExcept, withExcept)
