{-# LANGUAGE MagicHash, StandaloneDeriving, GADTs, GeneralizedNewtypeDeriving, DeriveTraversable, EmptyDataDeriving #-}
-- Derived instances at their edges: messages, unlifted fields, GADTs, and newtypes over class hierarchies.
import Control.Exception
import Data.Ix
import GHC.Exts

data Colour = Red | Green deriving (Eq, Ord, Show, Read, Enum, Bounded, Ix)
data Raw = Raw Int# Double# Char# deriving (Eq, Ord, Show)
data Op = (:-:) Int Int | Unit {} | Op :* Op deriving (Eq, Show, Read)
data Never a deriving (Eq, Ord, Show, Functor, Foldable, Traversable)

data Term a where
  Number :: Int -> Term Int
  Wrap :: Show b => b -> Term ()
deriving instance Show (Term a)

class Monad m => Noisy m where noise :: m ()
instance Noisy IO where noise = putStrLn "noise"
newtype App a = App (IO a) deriving (Functor, Applicative, Monad, Noisy)
newtype Age = Age Int deriving (Eq, Ord, Show, Num, Enum)

attempt :: Show a => a -> IO ()
attempt x = print x `catch` \(ErrorCall message) -> putStrLn message

main :: IO ()
main = do
  mapM_ attempt [succ Green, pred Red, toEnum 2]
  attempt (index (Red, Red) Green)
  print (Raw -1# 2.5## 'c'#, Raw 1# 0.0## 'a'# < Raw 1# 0.0## 'b'#)
  print (read "( (:-:) 1 (-2) ) :* Unit" :: Op, reads "Redder" :: [(Colour, String)])
  print (Number 1, Wrap "x", [Age 1 .. 3])
  case noise >> noise of App action -> action
