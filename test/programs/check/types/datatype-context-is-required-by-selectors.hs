{-# LANGUAGE DatatypeContexts #-}
-- So does a selector.
module Case where

data Eq a => Set a = Set { members :: [a] }

good :: Eq a => Set a -> [a]
good = members

bad :: Set a -> [a]
bad = members
