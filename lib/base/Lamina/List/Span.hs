{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples #-}
-- | Splitting a list so that the back does not keep the front alive. The front notes how far it has got, and the back
-- carries on from there. Sparud describes the problem in "Fixing some space leaks without a garbage collector".
module Lamina.List.Span (span, break, withSpan) where

import Lamina.Base
import Lamina.Prim

-- | A mutable cell for a list.
data Note# (a :: Type)
data Note a = Note (Note# a)

foreign import prim "newRef" newNote# :: [a] -> World# -> (# Note a #)
foreign import prim "readRef" readNote# :: Note# a -> World# -> (# [a] #)
foreign import prim "writeRef" writeNote# :: Note# a -> [a] -> World# -> (# () #)

span, break :: (a -> Bool) -> [a] -> ([a], [a])
span keep (x : xs) | keep x = withSpan keep xs (\front back -> (x : front, back))
span _ list = ([], list)
break stop = span (\x -> not (stop x))

-- | Passes on the two parts, both unevaluated. A pair of them would keep the front alive.
withSpan :: (a -> Bool) -> [a] -> ([a] -> [a] -> result) -> result
withSpan keep list use = case newNote# [] (world# ()) of
  (# Note reached #) -> case newNote# [] (world# ()) of
    (# Note ending #) ->
      let walk (x : xs) | keep x = let more = walk xs in noting reached more (x : more)
          walk back = noting ending back []
          front = walk list
       in noting reached front (use front (finish reached ending))
{-# INLINE withSpan #-}

noting :: Note# a -> [a] -> result -> result
noting note list result = case writeNote# note list (world# ()) of (# _ #) -> result
{-# INLINE noting #-}

-- | Walks what is left of the front, whose end notes the back.
finish :: Note# a -> Note# a -> [a]
finish reached ending = case readNote# reached (world# ()) of (# pending #) -> skip pending
  where
    skip (_ : more) = skip more
    skip [] = case readNote# ending (world# ()) of (# back #) -> back
