{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples #-}
-- | Two lazy results of one walk. If the later one were a thunk over the input, it would keep all of that alive while
-- the earlier one was consumed. It holds a bookmark instead, which the walk moves along. Sparud describes the problem
-- in "Fixing some space leaks without a garbage collector".
module Lamina.Bookmark (Bookmark, withBookmark, moveTo, reading, withHalves) where

import Lamina.Base
import Lamina.Prim

data Cell# (a :: Type)
data Bookmark a = Bookmark (Cell# a)

foreign import prim "newRef" newCell# :: a -> World# -> (# Bookmark a #)
foreign import prim "readRef" readCell# :: Cell# a -> World# -> (# a #)
foreign import prim "writeRef" writeCell# :: Cell# a -> a -> World# -> (# () #)

-- None of these three evaluates the place that is marked.

withBookmark :: a -> (Bookmark a -> result) -> result
withBookmark place use = case newCell# place (world# ()) of (# bookmark #) -> use bookmark
{-# INLINE withBookmark #-}

moveTo :: Bookmark a -> a -> result -> result
moveTo (Bookmark cell) place result = case writeCell# cell place (world# ()) of (# _ #) -> result
{-# INLINE moveTo #-}

reading :: Bookmark a -> (a -> result) -> result
reading (Bookmark cell) use = case readCell# cell (world# ()) of (# place #) -> use place
{-# INLINE reading #-}

-- | Like the pattern @~(a, b)@, except that once either half is needed, neither keeps the other alive.
withHalves :: (a, b) -> (a -> b -> result) -> result
withHalves pair use =
  withBookmark unset (\first -> withBookmark unset (\second ->
    let separated = case pair of (a, b) -> moveTo first a (moveTo second b ())
     in use (after separated first) (after separated second)))

-- | What a bookmark marks once a walk has been made.
after :: () -> Bookmark a -> a
after () bookmark = reading bookmark id
{-# NOINLINE after #-}

unset :: a
unset = error "Lamina.Bookmark: read before it was set"
