{-# LANGUAGE MagicHash #-}
-- Narrowing keeps the low bits, and an Int# takes its sign from the highest of them. Long shifts lose every bit.
import GHC.Exts

main :: IO ()
main = do
  print [I# (narrow8Int# 200#), I# (narrow16Int# -32769#), I# (narrow32Int# 6442450944#)]
  print [W# (narrow8Word# 300##), W# (narrow16Word# 65537##), W# (narrow32Word# 18446744073709551615##)]
  print (F# (word2Float# 16777217##))
  print [W# (shiftL# 3## 63#), W# (shiftL# 3## 64#), W# (shiftRL# 12## 2#), W# (shiftRL# 12## 64#)]
  print [I# (iShiftL# 1# 63#), I# (iShiftL# 1# 64#), I# (iShiftRA# -8# 70#), I# (iShiftRL# -8# 60#)]
