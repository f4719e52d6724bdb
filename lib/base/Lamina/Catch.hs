{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples #-}
-- | Catching exceptions.
module Lamina.Catch (catch, evaluate) where

import Data.Either
import Lamina.Alternative
import Lamina.Base
import Lamina.Exception
import Lamina.IOError
import Lamina.Prim

-- | Forces its first argument, which runs the action: a thunk lets go of the action and of the lists that it walks.
-- The rest are what to report for a stack overflow, a loop and a failed system call.
foreign import prim "attempt" attempt# ::
  Either Failure a -> Failure -> Failure -> (CallReport -> Failure) -> World# -> (# Either Failure a #)
foreign import prim "evaluate" evaluate# :: a -> World# -> (# a #)

-- | The handler runs after the runtime's @try@ has ended, so a loop through it takes no stack.
catch :: Exception e => IO a -> (e -> IO a) -> IO a
catch (IO action) handler = do
  outcome <- IO $ \world ->
    attempt# (case action world of (# x #) -> Right x) StackExhausted LoopDetected SystemFailed world
  case outcome of
    Right x -> return x
    Left failure -> maybe (failInOrder failure) handler (fromException (exceptionOf failure))

evaluate :: a -> IO a
evaluate x = IO (\world -> evaluate# x world)

exceptionOf :: Failure -> SomeException
exceptionOf failure = case failure of
  Thrown exception -> unsafeCoerce exception
  ErrorCalled message -> toException (ErrorCallWithLocation message "")
  PatternMatchFailed message -> toException (PatternMatchFail message)
  RecordSelectionFailed message -> toException (RecSelError message)
  RecordConstructionFailed message -> toException (RecConError message)
  MethodMissing message -> toException (NoMethodError message)
  ActionFailed message -> toException (userError message)
  ArithmeticFailed reason -> toException reason
  SystemFailed (kind, location, description, file) ->
    toException (IOError (fromTag kind) location description (Just file))
  StackExhausted -> toException StackOverflow
  LoopDetected -> toException NonTermination

instance Alternative IO where
  empty = fail "mzero"
  first <|> second = first `catch` \(_ :: IOException) -> second

instance MonadPlus IO
