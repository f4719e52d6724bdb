-- | The arrow combinators, without their syntax.
module Control.Arrow
  ( Arrow (..), ArrowChoice (..), ArrowZero (..), ArrowPlus (..), ArrowApply (..), ArrowLoop (..)
  , Kleisli (..), returnA, (>>>), (<<<), (^>>), (>>^), (<<^), (^<<)
  ) where

import Control.Category (Category, (<<<), (>>>))
import qualified Control.Category as Category
import Control.Monad (MonadPlus (..))
import Control.Monad.Fix

infixr 5 <+>
infixr 3 ***, &&&
infixr 2 +++, |||
infixr 1 ^>>, >>^, <<^, ^<<

class Category arrow => Arrow arrow where
  arr :: (a -> b) -> arrow a b
  first :: arrow a b -> arrow (a, c) (b, c)
  second :: arrow a b -> arrow (c, a) (c, b)
  (***) :: arrow a b -> arrow c d -> arrow (a, c) (b, d)
  (&&&) :: arrow a b -> arrow a c -> arrow a (b, c)
  first f = f *** Category.id
  second g = Category.id *** g
  f *** g = first f >>> exchange ^>> first g >>^ exchange
  f &&& g = (\x -> (x, x)) ^>> f *** g
  {-# MINIMAL arr, (first | (***)) #-}

class Arrow arrow => ArrowChoice arrow where
  left :: arrow a b -> arrow (Either a c) (Either b c)
  right :: arrow a b -> arrow (Either c a) (Either c b)
  (+++) :: arrow a b -> arrow c d -> arrow (Either a c) (Either b d)
  (|||) :: arrow a c -> arrow b c -> arrow (Either a b) c
  left f = f +++ Category.id
  right g = Category.id +++ g
  f +++ g = left f >>> either Right Left ^>> left g >>^ either Right Left
  f ||| g = f +++ g >>^ either id id
  {-# MINIMAL left | (+++) #-}

class Arrow arrow => ArrowZero arrow where
  zeroArrow :: arrow a b

class ArrowZero arrow => ArrowPlus arrow where
  (<+>) :: arrow a b -> arrow a b -> arrow a b

class Arrow arrow => ArrowApply arrow where
  app :: arrow (arrow a b, a) b

class Arrow arrow => ArrowLoop arrow where
  loop :: arrow (a, c) (b, c) -> arrow a b

exchange :: (a, b) -> (b, a)
exchange pair = (snd pair, fst pair)

returnA :: Arrow arrow => arrow a a
returnA = arr id

(^>>) :: Arrow arrow => (a -> b) -> arrow b c -> arrow a c
f ^>> g = arr f >>> g

(>>^) :: Arrow arrow => arrow a b -> (b -> c) -> arrow a c
f >>^ g = f >>> arr g

(<<^) :: Arrow arrow => arrow b c -> (a -> b) -> arrow a c
g <<^ f = f ^>> g

(^<<) :: Arrow arrow => (b -> c) -> arrow a b -> arrow a c
g ^<< f = f >>^ g

instance Arrow (->) where
  arr f = f
  f *** g = \pair -> (f (fst pair), g (snd pair))
  f &&& g = \x -> (f x, g x)

instance ArrowChoice (->) where
  f +++ g = either (Left . f) (Right . g)
  (|||) = either

instance ArrowApply (->) where
  app (f, x) = f x

instance ArrowLoop (->) where
  loop f x = let (y, feedback) = f (x, feedback) in y

newtype Kleisli m a b = Kleisli { runKleisli :: a -> m b } deriving Functor

instance Monad m => Category (Kleisli m) where
  id = Kleisli return
  Kleisli g . Kleisli f = Kleisli (\x -> f x >>= g)

instance Monad m => Arrow (Kleisli m) where
  arr f = Kleisli (return . f)
  first (Kleisli f) = Kleisli (\pair -> fmap (\y -> (y, snd pair)) (f (fst pair)))

instance Monad m => ArrowChoice (Kleisli m) where
  Kleisli f +++ Kleisli g = Kleisli (either (fmap Left . f) (fmap Right . g))

instance MonadPlus m => ArrowZero (Kleisli m) where
  zeroArrow = Kleisli (const mzero)

instance MonadPlus m => ArrowPlus (Kleisli m) where
  Kleisli f <+> Kleisli g = Kleisli (\x -> f x `mplus` g x)

instance Monad m => ArrowApply (Kleisli m) where
  app = Kleisli (\(Kleisli f, x) -> f x)

instance MonadFix m => ArrowLoop (Kleisli m) where
  loop (Kleisli f) = Kleisli (\x -> fst <$> mfix (\outcome -> f (x, snd outcome)))
