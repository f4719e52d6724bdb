module Control.Monad.Cont
  ( MonadCont (..), ContT (..), mapContT, withContT, Cont, cont, runCont, mapCont, withCont
  , module Control.Monad, module Control.Monad.Trans
  ) where

import Control.Monad
import Control.Monad.Cont.Class
import Control.Monad.Trans
import Control.Monad.Trans.Cont hiding (callCC)
