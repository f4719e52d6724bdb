-- | Lets signatures ask for a call stack. None is recorded.
module GHC.Stack (HasCallStack) where

class HasCallStack

instance HasCallStack
