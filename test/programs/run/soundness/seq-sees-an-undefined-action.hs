-- Without this flag GHC departs from the Report, and finds `shifted undefined` defined.
{-# OPTIONS_GHC -fpedantic-bottoms #-}
import Control.Exception

action :: Bool -> IO ()
action True = putStrLn "yes"
action False = putStrLn "no"

shifted :: Int -> Int -> Int
shifted 0 = \x -> x
shifted n = \x -> shifted (n - 1) (x + 1)

defined :: a -> IO ()
defined x = try (evaluate (x `seq` ())) >>= putStrLn . either (\(ErrorCall _) -> "bottom") (const "defined")

main :: IO ()
main = do
  action True
  print (shifted 3 4)
  defined (action undefined)
  defined (action True)
  defined (shifted undefined)
  defined (shifted 2)
