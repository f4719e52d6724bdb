{-# LANGUAGE FunctionalDependencies, FlexibleInstances, GADTs, PatternSynonyms, RankNTypes #-}
module Stack where

class Stack s e | s -> e where
  push :: e -> s -> s
  pushTwice :: e -> s -> s
  pushTwice e = push e . push e

instance Stack [a] a where
  push = (:)

data Shown where
  Shown :: Show a => a -> Shown

data Tagged t a = Tagged { tag :: t, value :: a } deriving Show

type Natural f g = forall a. f a -> g a

pattern Any x = Shown x

pattern Origin {offset} = (0, offset)

pushAll xs s = foldr push s xs

restricted = 2 + 3

half :: Double
half = restricted / 2
