{-# LANGUAGE RankNTypes, ScopedTypeVariables #-}
-- Contexts in arguments, in fields and after arrows.
module Main where

data Printer = Printer { format :: forall a. Show a => a -> String, copies :: Int }

both :: (forall a. Show a => a -> String) -> String
both f = f True ++ f 'c'

late :: Int -> forall a. Show a => a -> String
late 0 _ = ""
late n x = show x ++ late (n - 1) x

after :: Int -> forall a. Num a => a
after n = fromIntegral n + 1

isZero :: (forall a. Num a => [a]) -> Bool
isZero [] = False
isZero xs = sum xs == (0 :: Int)

single :: (forall a. Num a => Maybe a) -> Double
single (Just x) = x
single Nothing = 0

narrowed :: (forall a. Num a => a -> a) -> (Double, Float)
narrowed (f :: forall b. Fractional b => b -> b) = (f 0.5, f 1.5)

main :: IO ()
main = do
  let loud = (Printer show 1) { format = \x -> show x ++ "!" }
      Printer quiet _ = Printer show 2
  putStrLn (both (format loud) ++ both quiet)
  putStrLn (late 2 'x')
  print (after 1 :: Double, single (Just 3), isZero [1, -1], narrowed negate)
