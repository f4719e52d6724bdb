module Control.Monad.Writer.Lazy
  ( WriterT (..), execWriterT, mapWriterT, Writer, runWriter, execWriter, mapWriter
  , module Control.Monad.Writer.Class, module Control.Monad
  , module Control.Monad.Fix, module Control.Monad.Trans, module Data.Monoid
  ) where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans
import Control.Monad.Trans.Writer.Lazy
  (WriterT (..), execWriterT, mapWriterT, Writer, runWriter, execWriter, mapWriter)
import Control.Monad.Writer.Class
import Data.Monoid
