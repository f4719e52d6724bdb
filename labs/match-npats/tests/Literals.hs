newtype Rough = Rough Integer

instance Eq Rough where
  _ == Rough 9 = True
  Rough a == Rough b = a == b || a == b + 1

instance Num Rough where
  fromInteger = Rough
  negate (Rough a) = Rough (a + 10)
  (+) = const
  (*) = const
  abs = id
  signum = id

name :: Rough -> String
name 1 = "one"
name (-3) = "minus three"
name _ = "other"

anything :: Rough -> Bool
anything 9 = True

main :: IO ()
main = print (map (name . Rough) [0, 1, 2, 3, -3, 13], anything undefined)
