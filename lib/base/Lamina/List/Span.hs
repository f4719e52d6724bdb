{-# LANGUAGE NoImplicitPrelude #-}
-- | Cutting a list where a test first fails.
module Lamina.List.Span (span, break, withSpan) where

import Lamina.Base
import Lamina.List.Cut
import Lamina.Prim

span, break :: (a -> Bool) -> [a] -> ([a], [a])
span keep (x : xs) | keep x = withSpan keep xs (\front back -> (x : front, back))
span _ list = ([], list)
break stop = span (\x -> not (stop x))

-- | Passes on the two parts, both unevaluated. A pair of them would keep the front alive.
withSpan :: (a -> Bool) -> [a] -> ([a] -> [a] -> result) -> result
withSpan keep list use = withCut (\cut -> walk cut list) use
  where
    walk cut (x : xs) | keep x = goOn cut x (walk cut xs)
    walk cut back = stopAt cut back
{-# INLINE withSpan #-}
