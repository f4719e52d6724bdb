{-# LANGUAGE GADTs #-}
-- The scrutinee's type and the result's may be learnt after the match.
module Case where

data T a where
  I :: Int -> T Int
  B :: Bool -> T Bool

values :: [T a] -> [a]
values ts = map (\t -> case t of { I n -> n + 1; B b -> not b }) ts

texts :: [T a] -> String
texts ts = concat (map (\t -> case t of { I n -> show n; B b -> show b }) ts)

local :: T a -> a -> a
local t x = pick t
  where
    pick (I n) = n + x
    pick (B b) = b && x
