{-# LANGUAGE GADTs #-}
-- The result of a statement is not inferred from a branch either.
module Case where

data T a where
  I :: T Int

bad :: T a -> IO ()
bad t = do
  case t of I -> print 1
  return ()
