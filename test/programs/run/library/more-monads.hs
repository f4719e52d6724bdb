import Control.Arrow
import Control.Monad.Cont
import Control.Monad.Except
import Control.Monad.RWS
import qualified Control.Monad.RWS.Strict as Strict
import Control.Monad.State
import Control.Monad.Trans.Cont (evalCont, reset, shift)
import Data.Fixed
import Data.Functor.Contravariant

countDown :: Strict.RWST Int [Int] Int (Either String) ()
countDown = do
  n <- state (\n -> (n, n - 1))
  limit <- ask
  when (n < limit) (throwError "low")
  tell [n]
  censor (map negate) (local (+ 1) countDown) `catchError` \_ -> tell [100]

main :: IO ()
main = do
  print (runCont (callCC (\escape -> mapM (\x -> when (x < 0) (escape [x]) >> pure x) [1, -2, 3])) id)
  print (evalCont (reset ((+ 1) <$> shift (\rest -> pure (rest (rest 10))))))
  runContT (runStateT (callCC (\escape -> put 1 >> escape 'a' >> put 2 >> pure 'b')) 0) print
  print (runState (runContT (modify (+ 1) >> get) pure) 1)
  print (runStateT (mzero `mplus` gets succ) 1 :: Either String (Int, Int), guard False :: Either String ())
  print (Strict.runRWST countDown 0 5)
  print (take 3 (snd (evalRWS (forever (get >>= tell . pure >> ask >>= modify . (+))) 2 0)) :: [Int])
  print (execRWS (listen (tell "ab") >>= put . snd) () "")
  print (runKleisli (Kleisli (replicate 2) <+> arr succ) 1, take 3 (loop (\(x, xs) -> (xs, x : xs)) 'a'), app (succ, 1))
  print (5.5 `mod'` (-2), (-7.5) `divMod'` 2 :: (Int, Double), 10 / 3 :: Centi, Just (-0.0625 * 3 :: Milli), 7 :: Uni)
  print (showFixed True (2.5 :: Micro), read "-1.239" :: Centi, round (2.5 :: Deci) :: Int, [0.1, 0.3 .. 0.7 :: Deci])
  print (getPredicate (length >$< Predicate even <> Predicate (> 0)) "ab")
