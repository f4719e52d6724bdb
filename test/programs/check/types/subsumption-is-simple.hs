{-# LANGUAGE RankNTypes #-}
-- A forall to the right of an arrow is not the same as one at the top.
module Case where

deep :: Int -> forall a. a -> a
deep _ x = x

takes :: (forall a. Int -> a -> a) -> Bool
takes f = f 0 True

good :: Bool
good = takes (\n -> deep n)

bad :: Bool
bad = takes deep
