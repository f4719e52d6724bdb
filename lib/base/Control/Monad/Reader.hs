module Control.Monad.Reader
  ( ReaderT (..), mapReaderT, withReaderT, Reader, runReader, mapReader, withReader
  , module Control.Monad.Reader.Class, module Control.Monad, module Control.Monad.Fix, module Control.Monad.Trans
  ) where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.Reader.Class
import Control.Monad.Trans
import Control.Monad.Trans.Reader
  (ReaderT (..), mapReaderT, withReaderT, Reader, runReader, mapReader, withReader)
