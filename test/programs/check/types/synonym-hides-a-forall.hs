{-# LANGUAGE RankNTypes #-}
-- A synonym may stand for a polymorphic type, as lenses do.
module Case where

import Data.Functor.Const
import Data.Functor.Identity

type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s

first :: Lens (a, b) a
first f (a, b) = fmap (\x -> (x, b)) (f a)

view :: Lens s a -> s -> a
view l = getConst . l Const

over :: Lens s f -> (f -> f) -> s -> s
over l f = runIdentity . l (Identity . f)

inner :: Lens ((a, b), c) a
inner = first . first

use = view inner (over inner not ((True, 'b'), ()))
