-- Maps and sets under a long run of edits, and each function once.
import Control.Exception
import Data.List (foldl')
import qualified Data.Map as M
import qualified Data.Map.Strict as Strict
import qualified Data.Set as S

randoms :: Int -> [Int]
randoms seed = map (`div` 65536) (tail (iterate (\n -> (n * 1103515245 + 12345) `mod` 2147483648) seed))

churn :: Int -> M.Map Int Int
churn seed = foldl' step M.empty (take 3000 (randoms seed))
  where step table n = if n `mod` 3 == 0 then M.delete (n `mod` 500) table else M.insertWith (-) (n `mod` 500) n table

digest :: M.Map Int Int -> (Int, Int)
digest table = (M.size table, M.foldlWithKey' (\h k v -> (h * 31 + k * 7 + v) `mod` 1000003) 0 table)

isForced :: M.Map Int Int -> IO Bool
isForced table = (False <$ evaluate table) `catch` \(ErrorCall _) -> return True

main :: IO ()
main = do
  let (a, b) = (churn 1, churn 2)
      small = M.fromList (zip [1, 3 .. 9] "abcde")
      set = S.fromList "balance"
  print (map digest [a, M.union a b, M.unionWith (-) a b, M.intersectionWith (-) a b, a M.\\ b, M.filter even a, M.mapKeysWith (-) (`div` 3) a])
  print (map digest [M.take 100 a, M.drop 100 a, M.deleteAt 7 a, fst (M.split 250 a), M.restrictKeys a (M.keysSet b), M.withoutKeys a (M.keysSet b)])
  print (map digest [M.differenceWith (\x y -> if x < y then Just x else Nothing) a b, M.mergeWithKey (\k x y -> Just (k + x - y)) (fmap negate) (M.filter odd) a b])
  print (M.size (foldl' (\t k -> M.insert k k t) M.empty [1 .. 50000 :: Int]), and [M.elemAt (M.findIndex k a) a == (k, v) | (k, v) <- M.toList a])
  print [(M.lookupLT k small, M.lookupLE k small, M.lookupGT k small, M.lookupGE k small, M.lookupIndex k small) | k <- [0, 3, 4, 9]]
  print (M.insertLookupWithKey (\_ new _ -> new) 3 'z' small, M.updateLookupWithKey (\_ -> Just . succ) 3 small, M.updateLookupWithKey (\_ _ -> Nothing) 3 small)
  print (M.mapAccum (\n c -> (n + 1, [c] ++ show n)) 0 small, M.mapEither (\c -> if c < 'c' then Left c else Right [c]) small, M.alterF (\old -> [Nothing, old]) 1 small)
  print (M.fromAscListWith (++) [(1, "a"), (1, "b"), (2, "c")], M.fromDescList [(2, 'a'), (2, 'b'), (1, 'c')], M.fromListWith (++) [(1, "a"), (1, "b")])
  print (M.maxViewWithKey small, M.deleteFindMin small, M.updateMax (const Nothing) small, M.spanAntitone (< 4) small, M.splitLookup 5 small, small M.!? 2)
  print (M.isSubmapOf (M.take 2 small) small, M.disjoint a b, M.foldr (:) [] small, M.foldl (flip (:)) [] small, read (show small) == small, mconcat [small, fmap succ small])
  M.traverseWithKey (\k c -> k <$ putChar c) small >>= print
  let one = M.singleton 1 1
  mapM isForced [M.insert 1 undefined one, M.map undefined one, M.unionWith undefined one one, M.adjust undefined 1 one, M.fromList [(1, undefined)]] >>= print
  mapM isForced [Strict.insert 1 undefined one, Strict.map undefined one, Strict.unionWith undefined one one, Strict.adjust undefined 1 one, Strict.fromList [(1, undefined)]] >>= print
  mapM isForced [Strict.insertWith const 2 undefined one, Strict.insertWith (\_ old -> old) 1 undefined one, Strict.alter (const (Just undefined)) 2 one] >>= print
  print (S.powerSet (S.fromList "abc"), S.cartesianProduct (S.take 2 set) (S.fromList [1, 2]), S.splitMember 'c' set, S.toDescList set, S.maxView set)
  print (S.lookupGE 'd' set, S.findIndex 'e' set, S.deleteMin set, S.unions [set, S.singleton 'z'], S.isProperSubsetOf set set, elem 'l' set, Just set, set < S.drop 1 set)
