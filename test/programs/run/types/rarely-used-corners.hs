{-# LANGUAGE DuplicateRecordFields, FlexibleContexts, FlexibleInstances, GeneralizedNewtypeDeriving #-}
{-# LANGUAGE MultiParamTypeClasses, NoMonomorphismRestriction, RankNTypes, DatatypeContexts #-}
-- Valid programs that few people write.
import Control.Monad.Reader
import Control.Monad.State
import Data.Functor.Identity hiding (Identity())
import Data.Maybe hiding (Maybe(Absent))

# 10 "rarely-used-corners.hs"
newtype Env m a = Env (ReaderT Int m a) deriving (Functor, Applicative, Monad, MonadState s)

data A = A { size :: Int }
data B = B { size :: Bool }

data Eq a => Set a = Set { members :: [a] }

sizeOfB :: B -> Bool
sizeOfB = size

low :: Num a => a
(low, high) = (1, 2)

first :: (forall a. Num a => [a]) -> (forall b. Num b => b)
first xs = head xs

absent :: (forall a. Maybe a) -> (forall b. [b])
absent (Just x) = [x]
absent Nothing = []

main :: IO ()
main = do
  let Env tick = modify (+ 1) >> get
  print (runState (runReaderT tick 0) 1, runIdentity (Identity 'a'))
  print (size (A 3 :: A), sizeOfB (B True), members ((Set "a") { members = [True] }))
  print (low :: Int, low :: Double, high :: Float, let [x] = [3] in (x :: Int, x :: Double))
  print (first [4] :: Double, absent Nothing :: [Int])
