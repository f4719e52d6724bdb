{-# LANGUAGE BangPatterns, PatternSynonyms, MultiWayIf, LambdaCase, EmptyCase #-}
-- A failed match says where it was written and what kind of match it was.
-- The patterns here are short: GHC wraps a long one over several lines, and Lamina does not.
import Control.Exception

data T = A { x :: Int, y :: Int } | B Int | C { x :: Int } deriving Show

pattern P :: a -> Maybe a
pattern P {inside} = Just inside

f :: Int -> Int
f 1 = 2
f 2 = 3

(+++) :: Int -> Int -> Int
1 +++ 2 = 3

g :: Int
g | f 1 == 0 = 1

-- The file's directory depends on how the program was run, so the message is shown from the file's extension on.
probe :: Show a => a -> IO ()
probe v = (evaluate (length (show v)) >> pure ()) `catch` \e -> print (fromExtension (show (e :: SomeException)))
  where fromExtension message = case [drop n message | n <- [0 .. length message], take 3 (drop n message) == ".hs"] of
          rest : _ -> rest
          [] -> message

main :: IO ()
main = do
  probe (f 3)
  probe (2 +++ 3)
  probe g
  probe (case f 1 of 3 -> 'k')
  probe ((\'a' -> 'k') 'b')
  probe ((\case 'a' -> 'k') 'b')
  probe (if | f 1 == 0 -> 'k')
  probe (let (!q, [_, 'c']) = ('k', "") in q)
  probe (let A {y = q} = B 1 in q)
  probe (let a : b : _ = "x" in [a, b])
  probe (let P q = Nothing in q :: Int)
  probe ((\ ~(Just q) -> q :: Int) Nothing)
  probe (let Just q | f 1 == 0 = Nothing in q :: Int)
  probe (let !(Just q) = Nothing in 'k')
  probe (y (B 1))
  probe (A {x = 1})
  probe (B {})
  probe ((B 1) {x = 2})
  probe (inside Nothing :: Int)
  probe ((Nothing :: Maybe Int) {inside = 'k'})
  probe ((case () of {}) :: Int)
