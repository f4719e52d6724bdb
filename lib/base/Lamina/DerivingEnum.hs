{-# LANGUAGE NoImplicitPrelude #-}
-- | What derived Enum instances call. Each function takes the type's name, and the tag of its last constructor.
module Lamina.DerivingEnum where

import Lamina.Base
import Lamina.Num
import Lamina.Prim
import Lamina.Show

successor :: String -> Int -> a -> a
successor name final x = if tagOf x == final then pastTheEnd "succ" name "last" else fromTag (tagOf x + 1)
{-# INLINE successor #-}

predecessor :: String -> Int -> a -> a
predecessor name _ x = if tagOf x == 0 then pastTheEnd "pred" name "first" else fromTag (tagOf x - 1)
{-# INLINE predecessor #-}

withTag :: String -> Int -> Int -> a
withTag name final tag = if tag >= 0 && tag <= final then fromTag tag else noSuchTag name final tag
{-# INLINE withTag #-}

onwards :: String -> Int -> a -> [a]
onwards _ final from = map fromTag [tagOf from .. final]

onwardsBy :: String -> Int -> a -> a -> [a]
onwardsBy _ final from next = map fromTag [tagOf from, tagOf next .. if tagOf from > tagOf next then 0 else final]

pastTheEnd :: String -> String -> String -> a
pastTheEnd function name end =
  error (function ++ "{" ++ name ++ "}: tried to take `" ++ function ++ "' of " ++ end ++ " tag in enumeration")

noSuchTag :: String -> Int -> Int -> a
noSuchTag name final tag =
  error ("toEnum{" ++ name ++ "}: tag (" ++ show tag ++ ") is outside of enumeration's range (0," ++ show final ++ ")")
