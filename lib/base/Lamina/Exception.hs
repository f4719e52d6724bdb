{-# LANGUAGE NoImplicitPrelude, MagicHash #-}
-- | The class of exceptions, how to throw one, and those that the language itself raises.
module Lamina.Exception where

import Lamina.Base
import Lamina.Prim
import Lamina.Show

data SomeException = forall e. Exception e => SomeException e

class (Typeable e, Show e) => Exception e where
  toException :: e -> SomeException
  fromException :: SomeException -> Maybe e
  displayException :: e -> String
  toException e = SomeException e
  fromException (SomeException e) = cast e
  displayException e = show e

cast :: forall a b. (Typeable a, Typeable b) => a -> Maybe b
cast x = if eqString (typeName (Proxy :: Proxy a)) (typeName (Proxy :: Proxy b)) then Just (unsafeCoerce x) else Nothing

instance Show SomeException where
  showsPrec precedence (SomeException e) = showsPrec precedence e

instance Exception SomeException where
  toException e = e
  fromException = Just
  displayException (SomeException e) = displayException e

throw :: Exception e => e -> a
throw e = raise# (Thrown (toException e))

throwIO :: Exception e => e -> IO a
throwIO e = failInOrder (Thrown (toException e))

data ErrorCall = ErrorCallWithLocation String String deriving (Eq, Ord)
newtype PatternMatchFail = PatternMatchFail String
newtype RecSelError = RecSelError String
newtype RecConError = RecConError String
newtype RecUpdError = RecUpdError String
newtype NoMethodError = NoMethodError String
newtype AssertionFailed = AssertionFailed String
data NonTermination = NonTermination
data AsyncException = StackOverflow | HeapOverflow | ThreadKilled | UserInterrupt deriving (Eq, Ord)
data ArrayException = IndexOutOfBounds String | UndefinedElement String deriving (Eq, Ord)

instance Exception ErrorCall
instance Exception PatternMatchFail
instance Exception RecSelError
instance Exception RecConError
instance Exception RecUpdError
instance Exception NoMethodError
instance Exception AssertionFailed
instance Exception NonTermination
instance Exception ArrayException
instance Exception ArithException

-- | The exceptions that come from outside the running code.
data SomeAsyncException = forall e. Exception e => SomeAsyncException e

instance Exception SomeAsyncException

instance Exception AsyncException where
  toException = asyncExceptionToException
  fromException = asyncExceptionFromException

asyncExceptionToException :: Exception e => e -> SomeException
asyncExceptionToException e = toException (SomeAsyncException e)

asyncExceptionFromException :: Exception e => SomeException -> Maybe e
asyncExceptionFromException problem = fromException problem >>= \(SomeAsyncException e) -> cast e

instance Show SomeAsyncException where showsPrec precedence (SomeAsyncException e) = showsPrec precedence e
instance Show PatternMatchFail where show (PatternMatchFail message) = message
instance Show RecSelError where show (RecSelError message) = message
instance Show RecConError where show (RecConError message) = message
instance Show RecUpdError where show (RecUpdError message) = message
instance Show NoMethodError where show (NoMethodError message) = message
instance Show AssertionFailed where show (AssertionFailed message) = message
instance Show NonTermination where show NonTermination = "<<loop>>"

instance Show ErrorCall where
  show (ErrorCallWithLocation message []) = message
  show (ErrorCallWithLocation message location) = message ++ '\n' : location

instance Show AsyncException where
  show StackOverflow = "stack overflow"
  show HeapOverflow = "heap overflow"
  show ThreadKilled = "thread killed"
  show UserInterrupt = "user interrupt"

instance Show ArrayException where
  show (IndexOutOfBounds detail) = "array index out of range" ++ afterColon detail
  show (UndefinedElement detail) = "undefined array element" ++ afterColon detail

afterColon :: String -> String
afterColon [] = []
afterColon detail = ": " ++ detail

instance Eq ArithException where
  x == y = tagOf x == tagOf y

instance Ord ArithException where
  compare x y = compare (tagOf x) (tagOf y)

instance Show ArithException where
  show Overflow = "arithmetic overflow"
  show Underflow = "arithmetic underflow"
  show LossOfPrecision = "loss of precision"
  show DivideByZero = "divide by zero"
  show Denormal = "denormal"
  show RatioZeroDenominator = "Ratio has zero denominator"

data ExitCode = ExitSuccess | ExitFailure Int deriving (Eq, Ord, Show)

instance Exception ExitCode
