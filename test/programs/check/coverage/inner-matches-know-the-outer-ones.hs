{-# LANGUAGE GADTs #-}
-- What an enclosing pattern or guard has found out still holds inside its right-hand side.
module M where

data Light = Red | Amber | Green

data Tag a where
  IsInt  :: Tag Int
  IsBool :: Tag Bool

same :: Maybe Int -> Int
same m@(Just _) = case m of Just n -> n
same Nothing    = 0

earlierClause :: Light -> Int
earlierClause Red   = 0
earlierClause light = case light of
  Amber -> 1
  Green -> 2

contradiction :: Light -> Int
contradiction Red   = 0
contradiction light = case light of
  Red -> 1
  _   -> 2

notOnEveryPath :: Light -> Bool -> Int
notOnEveryPath Red True = 0
notOnEveryPath light _  = case light of
  Amber -> 1
  Green -> 2

onEveryPath :: Light -> Bool -> Int
onEveryPath Red   _    = 0
onEveryPath Amber True = 1
onEveryPath light _    = case light of
  Amber -> 2
  Green -> 3

inWhere :: [Int] -> Int
inWhere []                = 0
inWhere xs | first > 0    = first
           | otherwise    = 0
  where first = case xs of y : _ -> y

refined :: Tag a -> Tag a -> Int
refined IsInt  other = case other of IsInt -> 1
refined IsBool other = case other of IsBool -> 2

data Two = forall a. Two (Tag a) (Tag a)

hidden :: Two -> Int
hidden (Two IsInt IsInt)   = 1
hidden (Two IsBool IsBool) = 2
