-- Inside a class or an instance, its own type variables choose the instance that fits every type.
{-# LANGUAGE FlexibleInstances, FlexibleContexts, UndecidableInstances, MultiParamTypeClasses, MonoLocalBinds #-}
class Named a where name :: a -> String
instance {-# OVERLAPPABLE #-} Named a where name _ = "something"
instance Named Char where name c = [c]
instance {-# OVERLAPPING #-} Named [Bool] where name _ = "truths"

class Named a => Loud a where shout :: a -> String
instance {-# OVERLAPPABLE #-} Loud a where shout x = name x ++ "!"
instance Loud Char where shout c = name c ++ "!!"

class Named [a] => Listed a where listed :: a -> String
instance Listed (Maybe a) where listed x = name [x]

class Pairs a b where pair :: a -> b -> String
instance {-# OVERLAPPABLE #-} Pairs a b where pair _ _ = "different"
instance Pairs a a where pair _ _ = "same"
class Pairs a b => Couple a b
instance Couple [a] [b]

class Greets a where
  greet :: a -> String
  greet x = "hello, " ++ name x
instance Greets Char

newtype Wrapped a = Wrapped a
instance Show (Wrapped a) where show (Wrapped x) = let twice y = y ++ y in twice (name x) ++ name [x]

viaSuperclass :: Loud a => a -> String
viaSuperclass x = name x

coupled :: Couple a b => a -> b -> String
coupled x y = pair x y

main :: IO ()
main = mapM_ putStrLn
  [ shout True, shout 'c', shout [True], viaSuperclass 'c', viaSuperclass [True], listed (Just 'x'), coupled "a" [True]
  , greet 'c', show (Wrapped 'c'), show (Wrapped True) ]
