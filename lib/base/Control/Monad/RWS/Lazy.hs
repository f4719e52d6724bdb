module Control.Monad.RWS.Lazy
  ( module Control.Monad, module Control.Monad.Fix, module Control.Monad.Reader.Class
  , module Control.Monad.State.Class, module Control.Monad.Trans, module Control.Monad.Writer.Class
  , module Data.Monoid, module Lamina.RWS.Lazy
  ) where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.Reader.Class
import Control.Monad.State.Class
import Control.Monad.Trans
import Control.Monad.Writer.Class
import Data.Monoid
import Lamina.RWS.Lazy
