{-# LANGUAGE MagicHash #-}
import GHC.Exts

odd1, odd2 :: Int -> Int -> String
odd1 (I# a) (I# b) = case a ==# b of { 2# -> "two"; _ -> "other" }
odd2 (I# a) (I# b) = case a <# b of { 1# -> "less"; 7# -> "seven"; _ -> "not less" }
{-# NOINLINE odd1 #-}
{-# NOINLINE odd2 #-}

main :: IO ()
main = print [odd1 1 1, odd1 1 2, odd2 1 2, odd2 2 1]
