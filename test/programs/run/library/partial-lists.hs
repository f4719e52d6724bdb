-- Each list function is as lazy as GHC's. It is applied to every mix of some partly undefined arguments, and what is
-- defined of the results is summed up in a number. Give the program any argument to see the results themselves.
import Control.Applicative
import Control.Exception
import Control.Monad
import Data.Char (ord)
import Data.Either
import Data.Foldable
import Data.Functor.Identity
import Data.List
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as N
import Data.Maybe
import Data.Semigroup
import System.Environment
import System.IO.Unsafe

class Partial a where
  samples :: [a]
  samples = []
  defined :: Int -> a -> String
  outcomes :: a -> [String]
  outcomes x = [sketch 9 x]

sketch :: Partial a => Int -> a -> String
sketch 0 _ = "..."
sketch depth x = unsafePerformIO (either failed (defined (depth - 1)) <$> try (evaluate x))
  where failed (SomeException _) = "_"

u :: a
u = undefined

instance Partial Int where { samples = [u, -1, 0, 1, 2]; defined _ = show }
instance Partial Bool where { samples = [u, False, True]; defined _ = show }
instance Partial Char where { samples = [u, 'a', '\n']; defined _ c = show c }
instance Partial () where defined _ = show
instance Partial Ordering where defined _ = show
instance Partial a => Partial (Maybe a) where
  samples = u : Nothing : map Just (take 2 samples)
  defined depth = maybe "Nothing" (("Just " ++) . sketch depth)
instance (Partial a, Partial b) => Partial (Either a b) where
  samples = [u, Left u, Right u]
  defined depth = either (("Left " ++) . sketch depth) (("Right " ++) . sketch depth)
instance (Partial a, Partial b) => Partial (a, b) where
  samples = [u, (u, u), (last samples, last samples)]
  defined depth (a, b) = "(" ++ sketch depth a ++ "," ++ sketch depth b ++ ")"
instance (Partial a, Partial b, Partial c) => Partial (a, b, c) where
  samples = [u, (u, u, u), (last samples, last samples, last samples)]
  defined depth (a, b, c) = defined depth (a, (b, c))
instance (Partial a, Partial b, Partial c, Partial d) => Partial (a, b, c, d) where
  samples = [u, (u, u, u, u), (last samples, last samples, last samples, last samples)]
  defined depth (a, b, c, d) = defined depth (a, (b, (c, d)))
instance Partial a => Partial [a] where
  samples = [front ++ end | front <- [[], [u], [x], [y], [x, x], [x, y], [y, x], [x, u], [u, x], [y, x, y], [x, y, x]], end <- [u, []]]
    where y : x : _ = reverse samples
  defined _ [] = "[]"
  defined depth (x : xs) = "(" ++ sketch depth x ++ ":" ++ sketch depth xs ++ ")"
instance Partial a => Partial (NonEmpty a) where
  samples = u : [x :| xs | x : xs <- drop 2 samples]
  defined depth (x :| xs) = defined depth (x, xs)
instance (Partial a, Partial b) => Partial (a -> b) where
  defined _ _ = "function"
  outcomes f = [sketch 9 x ++ " -> " ++ outcome | x <- samples, outcome <- outcomes (f x)]

check :: Partial a => String -> a -> IO ()
check name f = do
  isBrief <- null <$> getArgs
  if isBrief
    then putStrLn (name ++ " " ++ show (foldl' (\total c -> (total * 31 + ord c) `rem` 1000003) 0 (concat (outcomes f))))
    else mapM_ (\outcome -> putStrLn (name ++ " " ++ outcome)) (outcomes f)

type L = [Int]
type N = NonEmpty Int

list :: Partial a => String -> (L -> a) -> IO ()
list = check

lists :: Partial a => String -> (L -> L -> a) -> IO ()
lists = check

nonEmpty :: Partial a => String -> (N -> a) -> IO ()
nonEmpty name = check ("NonEmpty." ++ name)

main :: IO ()
main = do
  list "last" last; list "init" init; list "uncons" uncons; list "!!" (!!); list "reverse" reverse
  list "take" (flip take); list "drop" (flip drop); list "splitAt" (flip splitAt)
  list "takeWhile" (takeWhile odd); list "dropWhile" (dropWhile odd); list "dropWhileEnd" (dropWhileEnd odd)
  list "span" (span odd); list "break" (break odd); list "partition" (partition odd); list "filter" (filter odd)
  list "group" group; list "groupBy" (groupBy (\_ _ -> True)); list "inits" inits; list "tails" tails
  list "subsequences" subsequences; list "permutations" permutations; list "intersperse" (intersperse 0)
  list "foldl" (foldl (\_ x -> x) u); list "foldl'" (foldl' (\_ x -> x) u); list "foldl1" (foldl1 (\_ x -> x))
  list "foldl1'" (foldl1' (\_ x -> x)); list "foldr1" (foldr1 const); list "foldr'" (foldr' const 0)
  list "scanl" (scanl (+) 0); list "scanl'" (scanl' (+) 0); list "scanl1" (scanl1 (+))
  list "scanr" (scanr const 0); list "scanr1" (scanr1 const); list "cycle" cycle
  list "mapAccumL" (mapAccumL (\s x -> (x, s)) (0 :: Int)); list "mapAccumR" (mapAccumR (\s x -> (x, s)) (0 :: Int))
  list "mapAccumL strict" (mapAccumL (\s x -> if odd x then (x, s) else (s, x)) 0)
  list "maximum" maximum; list "minimum" minimum; list "sum" sum; list "length" length
  list "maximumBy" (maximumBy (\_ _ -> LT)); list "minimumBy" (minimumBy (\_ _ -> GT))
  list "elem" (flip elem); list "notElem" (flip notElem); list "find" (find odd); list "any" (any odd)
  list "elemIndex" (flip elemIndex); list "elemIndices" (flip elemIndices); list "findIndices" (findIndices odd)
  list "nub" nub; list "nubBy" (nubBy (\_ _ -> False)); list "delete" (flip delete); list "insert" (flip insert)
  list "sort" sort; list "sortBy" (sortBy (\_ _ -> EQ)); list "sortOn" (sortOn (const ())); list "sortOn id" (sortOn id)
  list "genericTake" (\xs n -> genericTake (n :: Int) xs); list "genericDrop" (\xs n -> genericDrop (n :: Int) xs)
  list "genericSplitAt" (\xs n -> genericSplitAt (n :: Int) xs); list "genericIndex" (\xs n -> genericIndex xs (n :: Int))
  list "filterM" (runIdentity . filterM (Identity . odd)); list "mapM" (runIdentity . mapM Identity)
  list "foldM" (runIdentity . foldM (\_ x -> Identity x) u); list "foldrM" (runIdentity . foldrM (\x _ -> Identity x) u)
  list "show" show; list "stimes" (\xs n -> stimes (n :: Int) xs); list "mapMaybe" (mapMaybe Just)
  lists "++" (++); lists "zip" zip; lists "zipWith" (zipWith const); lists "==" (==); lists "compare" compare
  lists "zip3" (\xs ys -> (zip3 xs ys ys, zip3 xs xs ys)); lists "zip4" (\xs ys -> (zip4 xs xs xs ys, zip4 xs ys ys ys))
  lists "isPrefixOf" isPrefixOf; lists "isSuffixOf" isSuffixOf; lists "isInfixOf" isInfixOf
  lists "isSubsequenceOf" isSubsequenceOf; lists "stripPrefix" stripPrefix
  lists "\\\\" (\\); lists "union" union; lists "intersect" intersect; lists "liftA2" (liftA2 (,)); lists "<*" (<*)
  lists "intercalate" (\xs ys -> intercalate xs [ys, ys]); lists "transpose" (\xs ys -> transpose [xs, ys])
  lists "transpose open" (\xs ys -> transpose (xs : ys : u)); lists "concat" (\xs ys -> concat (xs : ys : u))
  lists "zipWithM" (\xs -> runIdentity . zipWithM (\x _ -> Identity x) xs); lists "zipWithM_" (zipWithM_ (\_ _ -> Just ()))
  check "lines" lines; check "words" words; check "unlines" unlines; check "unwords" unwords
  check "unwords two" (\x y -> unwords [x, y]); check "show text" (show :: String -> String)
  check "unzip" (unzip :: [(Int, Int)] -> (L, L)); check "unzip3" (unzip3 :: [(Int, Int, Int)] -> (L, L, L))
  check "unzip4" (unzip4 :: [(Int, Int, Int, Int)] -> (L, L, L, L)); check "lookup" (lookup :: Int -> [(Int, Int)] -> Maybe Int)
  check "partitionEithers" (partitionEithers :: [Either Int Int] -> (L, L)); check "catMaybes" (catMaybes :: [Maybe Int] -> L)
  check "iterate'" (iterate' (const u) :: Int -> L); check "iterate' id" (iterate' (const 1) :: Int -> L)
  check "replicate" (replicate :: Int -> Int -> L); check "unfoldr" (unfoldr uncons :: L -> L)
  nonEmpty "uncons" N.uncons; nonEmpty "head" N.head; nonEmpty "tail" N.tail; nonEmpty "last" N.last
  nonEmpty "init" N.init; nonEmpty "length" N.length; nonEmpty "!!" (N.!!); nonEmpty "toList" N.toList
  nonEmpty "cons" (N.cons 0); nonEmpty "map" (N.map id); nonEmpty "<$" (() <$); nonEmpty "reverse" N.reverse
  nonEmpty "intersperse" (N.intersperse 0); nonEmpty "cycle" N.cycle; nonEmpty "sort" N.sort; nonEmpty "nub" N.nub
  nonEmpty "inits" N.inits; nonEmpty "tails" N.tails; nonEmpty "scanl" (N.scanl (+) 0); nonEmpty "scanr" (N.scanr const 0)
  nonEmpty "scanl1" (N.scanl1 (+)); nonEmpty "scanr1" (N.scanr1 const); nonEmpty "take" (flip N.take)
  nonEmpty "drop" (flip N.drop); nonEmpty "splitAt" (flip N.splitAt); nonEmpty "span" (N.span odd)
  nonEmpty "partition" (N.partition odd); nonEmpty "isPrefixOf" (flip N.isPrefixOf); nonEmpty "group" N.group
  nonEmpty "group1" N.group1; nonEmpty "groupAllWith1" (N.groupAllWith1 id); nonEmpty "zip" (\xs ys -> N.zip xs (ys :: N))
  nonEmpty "<>" (<>); nonEmpty ">>=" (>>= \x -> x :| [x]); nonEmpty "<*>" (\xs ys -> (,) <$> xs <*> (ys :: N))
  nonEmpty "traverse" (runIdentity . traverse Identity); nonEmpty "foldr" (foldr (:) []); nonEmpty "null" null
  nonEmpty "foldl" (foldl (\_ x -> x) u); nonEmpty "foldr1" (foldr1 const); nonEmpty "foldl1" (foldl1 (\_ x -> x))
  nonEmpty "foldMap" (foldMap (: [])); nonEmpty "sconcat" (sconcat . fmap (: [])); nonEmpty "xor" (N.xor . fmap odd)
  nonEmpty "transpose" (\xs ys -> N.transpose (xs :| [ys])); nonEmpty "unfoldr" (N.unfoldr N.uncons)
  list "NonEmpty.insert" (flip N.insert); list "NonEmpty.groupAllWith" (N.groupAllWith (const ()))
  check "NonEmpty.unfoldr pair" (N.unfoldr (const u) :: Int -> N); check "NonEmpty.iterate" (N.iterate id :: Int -> N)
