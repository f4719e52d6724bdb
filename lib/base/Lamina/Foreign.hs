{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples #-}
-- | What the compiler's code for foreign exports and wrappers relies on.
module Lamina.Foreign (reportToCaller) where

import Lamina.Base
import Lamina.Catch
import Lamina.Exception
import Lamina.Prim

foreign import prim "throwToCaller" throwToCaller# :: String -> Failure -> World# -> (# a #)

-- | An exception leaves the action as a JavaScript Error. If that returns to Haskell, it is the exception again.
reportToCaller :: IO a -> IO a
reportToCaller action = action `catch` \(problem :: SomeException) ->
  IO (\world -> throwToCaller# (displayException problem) (Thrown problem) world)
