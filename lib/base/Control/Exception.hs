{-# LANGUAGE PatternSynonyms #-}
-- | Throwing and catching. No exception is asynchronous, so there is nothing to mask.
module Control.Exception
  ( SomeException (..), Exception (..), IOException, ArithException (..), ArrayException (..), AssertionFailed (..)
  , AsyncException (..), NonTermination (..), NoMethodError (..), PatternMatchFail (..)
  , RecConError (..), RecSelError (..), RecUpdError (..), ErrorCall (.., ErrorCall)
  , SomeAsyncException (..), asyncExceptionToException, asyncExceptionFromException
  , throw, throwIO, ioError, catch, catches, Handler (..)
  , catchJust, handle, handleJust, try, tryJust, evaluate, mapException
  , mask, mask_, uninterruptibleMask, uninterruptibleMask_, interruptible, assert
  , bracket, bracket_, bracketOnError, finally, onException
  ) where

import Lamina.Base (ArithException (..))
import Lamina.Catch
import Lamina.Exception
import Lamina.IOError
import System.IO.Unsafe

pattern ErrorCall :: String -> ErrorCall
pattern ErrorCall message <- ErrorCallWithLocation message _
  where ErrorCall message = ErrorCallWithLocation message ""
{-# COMPLETE ErrorCall #-}

data Handler a = forall e. Exception e => Handler (e -> IO a)

instance Functor Handler where
  fmap f (Handler recover) = Handler (fmap f . recover)

catches :: IO a -> [Handler a] -> IO a
catches action handlers = action `catch` \problem ->
  foldr (\(Handler recover) others -> maybe others recover (fromException problem)) (throwIO problem) handlers

catchJust :: Exception e => (e -> Maybe b) -> IO a -> (b -> IO a) -> IO a
catchJust select action recover = action `catch` \problem -> maybe (throwIO problem) recover (select problem)

handle :: Exception e => (e -> IO a) -> IO a -> IO a
handle recover action = catch action recover

handleJust :: Exception e => (e -> Maybe b) -> (b -> IO a) -> IO a -> IO a
handleJust select recover action = catchJust select action recover

try :: Exception e => IO a -> IO (Either e a)
try action = fmap Right action `catch` (return . Left)

tryJust :: Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)
tryJust select action = catchJust select (fmap Right action) (return . Left)

mapException :: (Exception e, Exception f) => (e -> f) -> a -> a
mapException translate x = unsafePerformIO (evaluate x `catch` (throwIO . translate))

onException, finally :: IO a -> IO b -> IO a
onException action cleanUp = action `catch` \problem -> cleanUp >> throwIO (problem :: SomeException)
finally action cleanUp = onException action cleanUp <* cleanUp

bracket, bracketOnError :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket acquire release use = acquire >>= \resource -> use resource `finally` release resource
bracketOnError acquire release use = acquire >>= \resource -> use resource `onException` release resource

bracket_ :: IO a -> IO b -> IO c -> IO c
bracket_ before after action = before >> (action `finally` after)

mask, uninterruptibleMask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
mask body = body id
uninterruptibleMask body = body id

mask_, uninterruptibleMask_, interruptible :: IO a -> IO a
mask_ action = action
uninterruptibleMask_ action = action
interruptible action = action

assert :: Bool -> a -> a
assert holds x = if holds then x else throw (AssertionFailed "Assertion failed")
