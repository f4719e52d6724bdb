{-# LANGUAGE PatternSynonyms #-}
-- A literal needs Eq and Num.
module Case where

pattern Zero :: Num a => a
pattern Zero = 0
