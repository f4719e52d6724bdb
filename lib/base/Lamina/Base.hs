{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples, FunctionalDependencies, UndecidableInstances #-}
-- | What desugared syntax refers to, short of numbers: comparison, monads, lists and failure.
module Lamina.Base where

import Lamina.Prim

infixr 9 .
infixr 5 ++
infix 4 ==, /=, <, <=, >, >=
infixl 4 <$>, <$, <*>, <*, *>
infixr 3 &&
infixr 2 ||
infixl 1 >>, >>=
infixr 1 =<<
infixr 0 $, $!

data Ordering = LT | EQ | GT
data Maybe a = Nothing | Just a
data Proxy a = Proxy
type String = [Char]

-- Functions

id :: a -> a
id x = x

const :: a -> b -> a
const x _ = x

(.) :: (b -> c) -> (a -> b) -> a -> c
outer . inner = \x -> outer (inner x)
{-# INLINE (.) #-}

flip :: (a -> b -> c) -> b -> a -> c
flip f x y = f y x

($) :: (a -> b) -> a -> b
f $ x = f x
{-# INLINE ($) #-}

($!) :: (a -> b) -> a -> b
f $! x = x `seq` f x
{-# INLINE ($!) #-}

asTypeOf :: a -> a -> a
asTypeOf x _ = x

until :: (a -> Bool) -> (a -> a) -> a -> a
until done step start = go start
  where go x = if done x then x else go (step x)
{-# INLINE until #-}

fst :: (a, b) -> a
fst (x, _) = x

snd :: (a, b) -> b
snd (_, y) = y

curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f pair = f (fst pair) (snd pair)

maybe :: b -> (a -> b) -> Maybe a -> b
maybe absent _ Nothing = absent
maybe _ present (Just x) = present x

-- Truth

(&&), (||) :: Bool -> Bool -> Bool
a && b = if a then b else False
a || b = if a then True else b
{-# INLINE (&&) #-}
{-# INLINE (||) #-}

not :: Bool -> Bool
not a = if a then False else True
{-# INLINE not #-}

otherwise :: Bool
otherwise = True

-- Lists

foldrList :: (a -> b -> b) -> b -> [a] -> b
foldrList step end list = go list
  where
    go [] = end
    go (x : xs) = step x (go xs)
{-# INLINE foldrList #-}

map :: (a -> b) -> [a] -> [b]
map f list = foldrList (\x rest -> f x : rest) [] list
{-# INLINE map #-}

(++) :: [a] -> [a] -> [a]
[] ++ back = back
(x : xs) ++ back = x : (xs ++ back)

-- | Maps each element to a list, and joins the lists.
flatMap :: (a -> [b]) -> [a] -> [b]
flatMap _ [] = []
flatMap f (x : xs) = splice (f x)
  where
    splice [] = flatMap f xs
    splice (y : ys) = y : splice ys

eqString :: String -> String -> Bool
eqString [] [] = True
eqString (x : xs) (y : ys) = x == y && eqString xs ys
eqString _ _ = False

class IsString a where
  fromString :: String -> a

-- | Its dependency turns a literal that is used as a list of anything into a 'String'.
class IsCharacter a b | a -> b where
  fromCharacters :: [a] -> [b]

instance IsCharacter Char Char where
  fromCharacters text = text

instance IsCharacter Char a => IsString [a] where
  fromString = fromCharacters

-- Failure

-- | What 'raise#' throws. Code that comes before the class Exception names its exception here,
-- and @catch@ builds the real one.
data Failure
  = ErrorCalled String
  | PatternMatchFailed String
  | RecordSelectionFailed String
  | RecordConstructionFailed String
  | MethodMissing String
  | ActionFailed String
  | ArithmeticFailed ArithException
  | SystemFailed CallReport
  | StackExhausted
  | LoopDetected
  | forall exception. Thrown exception -- always a SomeException

-- | A failed system call's kind of error, operation, description and file.
type CallReport = (Int, String, String, String)

data ArithException = Overflow | Underflow | LossOfPrecision | DivideByZero | Denormal | RatioZeroDenominator

error, errorWithoutStackTrace, patternMatchFail, recordSelectionFail, recordConstructionFail, noMethodFail ::
  String -> a
error message = raise# (ErrorCalled message)
errorWithoutStackTrace message = raise# (ErrorCalled message)
patternMatchFail message = raise# (PatternMatchFailed message)
recordSelectionFail message = raise# (RecordSelectionFailed message)
recordConstructionFail message = raise# (RecordConstructionFailed message)
noMethodFail message = raise# (MethodMissing message)

arithmeticFail :: ArithException -> a
arithmeticFail reason = raise# (ArithmeticFailed reason)

undefined :: a
undefined = error "Prelude.undefined"

foreign import prim "raiseInOrder" raiseInOrder# :: Failure -> World# -> (# a #)

-- | Throws when the action is run, after every earlier effect.
failInOrder :: Failure -> IO a
failInOrder failure = IO (\world -> raiseInOrder# failure world)

-- Classes whose instances the compiler supplies

class Typeable a where
  typeName :: Proxy a -> String

class KnownSymbol (s :: Symbol) where
  symbolText :: Proxy s -> String

-- Comparison

class Eq a where
  (==), (/=) :: a -> a -> Bool
  x == y = not (x /= y)
  x /= y = not (x == y)
  {-# MINIMAL (==) | (/=) #-}

class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  max, min :: a -> a -> a
  compare x y = if x == y then EQ else if x <= y then LT else GT
  x < y = case compare x y of { LT -> True; _ -> False }
  x <= y = case compare x y of { GT -> False; _ -> True }
  x > y = case compare x y of { GT -> True; _ -> False }
  x >= y = case compare x y of { LT -> False; _ -> True }
  max x y = if x <= y then y else x
  min x y = if x <= y then x else y
  {-# MINIMAL compare | (<=) #-}

instance Eq Int where
  I# x == I# y = isTrue# (x ==# y)
  I# x /= I# y = isTrue# (x /=# y)

instance Ord Int where
  compare (I# x) (I# y) = if isTrue# (x <# y) then LT else if isTrue# (x ==# y) then EQ else GT
  I# x < I# y = isTrue# (x <# y)
  I# x <= I# y = isTrue# (x <=# y)
  I# x > I# y = isTrue# (x ># y)
  I# x >= I# y = isTrue# (x >=# y)
  max (I# x) (I# y) = if isTrue# (x <=# y) then I# y else I# x
  min (I# x) (I# y) = if isTrue# (x <=# y) then I# x else I# y

instance Eq Integer where
  Z# x == Z# y = isTrue# (eqInteger# x y)
  Z# x /= Z# y = isTrue# (neInteger# x y)

instance Ord Integer where
  compare (Z# x) (Z# y) = if isTrue# (ltInteger# x y) then LT else if isTrue# (eqInteger# x y) then EQ else GT
  Z# x < Z# y = isTrue# (ltInteger# x y)
  Z# x <= Z# y = isTrue# (leInteger# x y)
  Z# x > Z# y = isTrue# (gtInteger# x y)
  Z# x >= Z# y = isTrue# (geInteger# x y)
  max (Z# x) (Z# y) = if isTrue# (leInteger# x y) then Z# y else Z# x
  min (Z# x) (Z# y) = if isTrue# (leInteger# x y) then Z# x else Z# y

instance Eq Char where
  C# x == C# y = isTrue# (eqChar# x y)
  C# x /= C# y = isTrue# (neChar# x y)

instance Ord Char where
  compare (C# x) (C# y) = if isTrue# (ltChar# x y) then LT else if isTrue# (eqChar# x y) then EQ else GT
  C# x < C# y = isTrue# (ltChar# x y)
  C# x <= C# y = isTrue# (leChar# x y)
  C# x > C# y = isTrue# (gtChar# x y)
  C# x >= C# y = isTrue# (geChar# x y)
  max (C# x) (C# y) = if isTrue# (leChar# x y) then C# y else C# x
  min (C# x) (C# y) = if isTrue# (leChar# x y) then C# x else C# y

instance Eq Bool where
  x == y = tagOf x == tagOf y

instance Ord Bool where
  compare x y = compare (tagOf x) (tagOf y)

instance Eq Ordering where
  x == y = tagOf x == tagOf y

instance Ord Ordering where
  compare x y = compare (tagOf x) (tagOf y)

instance Eq () where
  () == () = True

instance Ord () where
  compare () () = EQ

instance Eq a => Eq (Maybe a) where
  Nothing == Nothing = True
  Just x == Just y = x == y
  _ == _ = False

deriving instance Ord a => Ord (Maybe a)

instance Eq a => Eq [a] where
  (==) = equalLists

instance Ord a => Ord [a] where
  compare = compareLists

equalLists :: Eq a => [a] -> [a] -> Bool
equalLists [] [] = True
equalLists (x : xs) (y : ys) = x == y && equalLists xs ys
equalLists _ _ = False

compareLists :: Ord a => [a] -> [a] -> Ordering
compareLists [] [] = EQ
compareLists [] (_ : _) = LT
compareLists (_ : _) [] = GT
compareLists (x : xs) (y : ys) = case compare x y of
  EQ -> compareLists xs ys
  unequal -> unequal

-- Functors and monads

class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a
  x <$ container = fmap (\_ -> x) container
  {-# MINIMAL fmap #-}

class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a
  function <*> argument = liftA2 (\f x -> f x) function argument
  liftA2 f first second = fmap f first <*> second
  first *> second = (id <$ first) <*> second
  first <* second = liftA2 const first second
  {-# MINIMAL pure, ((<*>) | liftA2) #-}

class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a
  first >> second = first >>= \_ -> second
  return = pure
  {-# MINIMAL (>>=) #-}

class Monad m => MonadFail m where
  fail :: String -> m a

(<$>) :: Functor f => (a -> b) -> f a -> f b
f <$> container = fmap f container
{-# INLINE (<$>) #-}

(=<<) :: Monad m => (a -> m b) -> m a -> m b
next =<< action = action >>= next
{-# INLINE (=<<) #-}

when, unless :: Applicative f => Bool -> f () -> f ()
when condition action = if condition then action else pure ()
unless condition action = if condition then pure () else action
{-# INLINE when #-}
{-# INLINE unless #-}

instance Functor Maybe where
  fmap _ Nothing = Nothing
  fmap f (Just x) = Just (f x)

instance Applicative Maybe where
  pure = Just
  Nothing <*> _ = Nothing
  Just f <*> argument = fmap f argument
  liftA2 f (Just x) (Just y) = Just (f x y)
  liftA2 _ _ _ = Nothing
  Nothing *> _ = Nothing
  Just _ *> second = second

instance Monad Maybe where
  Nothing >>= _ = Nothing
  Just x >>= next = next x
  (>>) = (*>)

instance MonadFail Maybe where
  fail _ = Nothing

instance Functor [] where
  fmap = map

instance Applicative [] where
  pure x = [x]
  fs <*> xs = flatMap (\f -> map f xs) fs
  liftA2 f xs ys = flatMap (\x -> map (f x) ys) xs
  xs *> ys = flatMap (\_ -> ys) xs

instance Monad [] where
  xs >>= next = flatMap next xs

instance MonadFail [] where
  fail _ = []

instance Functor ((->) r) where
  fmap = (.)

instance Applicative ((->) r) where
  pure = const
  f <*> g = \r -> f r (g r)
  liftA2 combine f g = \r -> combine (f r) (g r)

instance Monad ((->) r) where
  f >>= next = \r -> next (f r) r

instance Functor IO where
  fmap f action = IO (\world -> case unIO action world of (# x #) -> (# f x #))
  x <$ action = IO (\world -> case unIO action world of (# _ #) -> (# x #))
  {-# INLINE fmap #-}

instance Applicative IO where
  pure x = IO (\world -> (# x #))
  function <*> argument = liftA2 (\f x -> f x) function argument
  liftA2 f first second =
    IO (\world -> case unIO first world of (# x #) -> case unIO second world of (# y #) -> (# f x y #))
  first *> second = IO (\world -> case unIO first world of (# _ #) -> unIO second world)
  first <* second = IO (\world -> case unIO first world of (# x #) -> case unIO second world of (# _ #) -> (# x #))
  {-# INLINE pure #-}
  {-# INLINE (<*>) #-}
  {-# INLINE liftA2 #-}
  {-# INLINE (*>) #-}

instance Monad IO where
  action >>= next = IO (\world -> case unIO action world of (# x #) -> unIO (next x) world)
  first >> second = IO (\world -> case unIO first world of (# _ #) -> unIO second world)
  return x = IO (\world -> (# x #))
  {-# INLINE (>>=) #-}
  {-# INLINE (>>) #-}
  {-# INLINE return #-}

instance MonadFail IO where
  fail message = failInOrder (ActionFailed message)
