{-# LANGUAGE NoImplicitPrelude #-}
-- | Cutting a list in two, so that neither part keeps the other alive. Only the front walks the list. To find the
-- back is to finish that walk, from wherever it has got to.
module Lamina.List.Cut (Cut, withCut, goOn, stopAt) where

import Lamina.Base
import Lamina.Bookmark

-- | What is left of the front, and the back once that is known.
data Cut a = Cut !(Bookmark [a]) !(Bookmark [a])

-- | Passes on the two parts, both unevaluated. The front must be built with 'goOn' and 'stopAt'.
withCut :: (Cut a -> [a]) -> ([a] -> [a] -> result) -> result
withCut walk use =
  withBookmark [] (\pending -> withBookmark [] (\back ->
    let front = walk (Cut pending back)
     in moveTo pending front (use front (finish pending back))))
{-# INLINE withCut #-}

goOn :: Cut a -> a -> [a] -> [a]
goOn (Cut pending _) x more = moveTo pending more (x : more)
{-# INLINE goOn #-}

stopAt :: Cut a -> [a] -> [a]
stopAt (Cut _ back) rest = moveTo back rest []
{-# INLINE stopAt #-}

finish :: Bookmark [a] -> Bookmark [a] -> [a]
finish pending back = reading pending skip
  where
    skip (_ : more) = skip more
    skip [] = reading back id
