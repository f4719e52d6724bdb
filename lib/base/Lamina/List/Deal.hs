{-# LANGUAGE NoImplicitPrelude #-}
-- | Dealing a list into two, so that the one that is consumed is not kept alive by the one that waits. Each ends in a
-- gap, and whichever needs its gap filled has more elements dealt until it is.
module Lamina.List.Deal (deal) where

import Lamina.Base
import Lamina.Bookmark
import Lamina.Prim

type Gap a = Bookmark (Maybe [a])

-- | Marks a thunk that deals the next element.
type Dealer = Bookmark ()

-- | The elements that pass a test, and those that fail it. The first is dealt at once.
deal :: (a -> Bool) -> [a] -> ([a], [a])
deal test list =
  withBookmark () (\dealer -> withBookmark Nothing (\passed -> withBookmark Nothing (\failed ->
    case dealOne test dealer passed failed list of () -> (await dealer passed, await dealer failed))))

dealOne :: (a -> Bool) -> Dealer -> Gap a -> Gap a -> [a] -> ()
dealOne _ _ passed failed [] = moveTo passed (Just []) (moveTo failed (Just []) ())
dealOne test dealer passed failed (x : xs)
  | test x = fill passed (\gap -> dealOne test dealer gap failed xs)
  | otherwise = fill failed (\gap -> dealOne test dealer passed gap xs)
  where
    fill old next = withBookmark Nothing (\gap -> moveTo old (Just (x : await dealer gap)) (moveTo dealer (next gap) ()))
    {-# INLINE fill #-}

await :: Dealer -> Gap a -> [a]
await dealer gap = reading gap (\contents -> case contents of
  Just rest -> rest
  Nothing -> reading dealer (\() -> await dealer gap))
