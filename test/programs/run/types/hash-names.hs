-- A `#` at the end of a type's name does not make it unlifted.
{-# LANGUAGE MagicHash, TypeOperators #-}
data Tree# = Leaf# | Node# Tree# Int deriving Show
data a :+# b = a :+# b deriving Show
newtype Count# = Count# Int
type Int## = Int
data Holder = Holder Tree# (Int :+# Int)

ignore :: Tree# -> Int :+# Int -> Count# -> Int## -> String
ignore _ _ _ _ = "lazy"

endless :: Tree#
endless = Node# endless 1

main :: IO ()
main = do
  putStrLn (ignore undefined undefined undefined undefined)
  let unused = undefined :: Int :+# Bool
      Node# (Node# _ n) _ = endless
  print (n, length [unused], case Holder undefined undefined of Holder _ _ -> (), Node# Leaf# 2 :+# 'x')
