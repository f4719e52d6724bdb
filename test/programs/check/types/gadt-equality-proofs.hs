{-# LANGUAGE GADTs #-}
-- Equalities compose, and reach inside type constructors and constraints.
module Case where

data Equal a b where
  Refl :: Equal a a

trans :: Equal a b -> Equal b c -> Equal a c
trans Refl Refl = Refl

inner :: Equal [a] [b] -> Equal a b
inner Refl = Refl

shown :: Show a => Equal a b -> b -> String
shown Refl = show

data Rep a where
  RInt :: Rep Int
  RPair :: Rep a -> Rep b -> Rep (a, b)

compareReps :: Rep a -> Rep b -> Maybe (Equal a b)
compareReps RInt RInt = Just Refl
compareReps (RPair a b) (RPair c d) = do
  Refl <- compareReps a c
  Refl <- compareReps b d
  return Refl
compareReps _ _ = Nothing
