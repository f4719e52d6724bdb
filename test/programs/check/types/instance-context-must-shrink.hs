{-# LANGUAGE FlexibleContexts #-}
-- A context larger than the head needs UndecidableInstances.
module Case where

class C a

instance C [[a]] => C [a]
