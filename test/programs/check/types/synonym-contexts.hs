{-# LANGUAGE PatternSynonyms, ViewPatterns, GADTs #-}
-- Required and provided contexts, written and inferred.
module Case where

data Shown where
  Shown :: Show a => a -> Shown

data T a where
  I :: Int -> T Int

pattern Zero :: (Eq a, Num a) => a
pattern Zero = 0

pattern One = 1

pattern Any :: () => Show a => a -> Shown
pattern Any x = Shown x

pattern Inferred x = Shown x

pattern Whole n = I n

pattern Text s <- (show -> s)

describe :: Shown -> String
describe (Any x) = show x
describe _ = ""

again :: Shown -> Shown
again (Inferred x) = Inferred [x]
again other = other

value :: T a -> a
value (Whole n) = n
value _ = undefined

small :: Double -> Bool
small Zero = True
small One = True
small (Text s) = length s < 4
small _ = False
