{-# LANGUAGE ExistentialQuantification, NPlusKPatterns, ViewPatterns #-}

steps :: (Integral a, Show a) => a -> Bool -> String
steps (n + 1) False = "first " ++ show n
steps (n + 2) True = "second " ++ show n
steps (n + 1) True = "third " ++ show n
steps (-1) _ = "minus one"
steps _ _ = "none"

data Shown = forall a. Show a => Shown a | Hidden

pick :: (Int -> Bool) -> Int -> Shown -> String
pick test (test -> True) (Shown a) = show a
pick _ _ Hidden = "hidden"
pick _ n _ = case n of 1 -> "one"; _ -> "many"

main :: IO ()
main = do
  print [steps n flag | n <- [-1 .. 2 :: Int], flag <- [False, True]]
  print [pick even n shown | n <- [1, 2], shown <- [Shown 'x', Hidden]]
