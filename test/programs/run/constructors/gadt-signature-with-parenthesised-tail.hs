{-# LANGUAGE GADTs #-}
-- Parentheses around the tail of a constructor's signature hide none of its fields.
data Term a where
  Lit :: Int -> Term Int
  Pair :: Term a -> (Term b -> (Term (a, b)))

eval :: Term a -> a
eval (Lit n) = n
eval (Pair l r) = (eval l, eval r)

main :: IO ()
main = print (eval (Pair (Lit 1) (Pair (Lit 2) (Lit 3))))
