-- The ends of a range are narrowed to their type first, and overflow is reported in any position.
module M where

import Data.Int
import Data.Word

wrapsToEmpty, wrapsToFull :: [Word8]
wrapsToEmpty = [1 .. 256]
wrapsToFull  = [256 .. 1]

wrappedStep :: [Int8]
wrappedStep = [1, 255 .. 5]

inGuard :: Word8 -> Bool
inGuard n
  | n > 300   = True
  | otherwise = False

newtype Small = Small Word8

inField :: Small
inField = Small 999

defaulted :: String
defaulted = show 99999999999999999999
