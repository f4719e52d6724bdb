-- Superclasses, defaults, constrained methods and recursive groups all get the right dictionary.
module Main where

class Show a => Shape a where
  area :: a -> Double
  describe :: a -> String
  describe x = show x ++ " of area " ++ show (area x)
  beside :: Shape b => a -> b -> String
  beside x y = describe x ++ " beside " ++ describe y

data Square = Square Double deriving Show

instance Shape Square where
  area (Square s) = s * s

instance Shape a => Shape [a] where
  area = sum . map area
  describe xs = show (length xs) ++ " shapes"

data Nest a = Flat a | Deep (Nest (a, a))

render :: Show a => Nest a -> String
render (Flat x) = show x
render (Deep n) = render n

isEven 0 = True
isEven n = isOdd (n - 1)

isOdd 0 = False
isOdd n = isEven (n - 1)

main :: IO ()
main = do
  putStrLn (beside (Square 2) [[Square 1], []])
  putStrLn (render (Deep (Deep (Flat (('a', 'b'), ('c', 'd'))))))
  print (isEven (10 :: Int), isOdd (7 :: Double))
  let count 0 = []
      count n = n : count (n - 1)
  print (count (2 :: Int), count (2 :: Double))
