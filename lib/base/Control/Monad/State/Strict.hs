module Control.Monad.State.Strict
  ( StateT (..), evalStateT, execStateT, mapStateT, withStateT
  , State, runState, evalState, execState, mapState, withState
  , module Control.Monad.State.Class, module Control.Monad, module Control.Monad.Fix, module Control.Monad.Trans
  ) where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.State.Class
import Control.Monad.Trans
import Control.Monad.Trans.State.Strict
  ( StateT (..), evalStateT, execStateT, mapStateT, withStateT, State, runState, evalState, execState, mapState
  , withState
  )
