twice :: (a -> a) -> a -> a
twice f x = f (f x)

main :: IO ()
main = print (twice (twice (* 2)) (1 :: Int))
