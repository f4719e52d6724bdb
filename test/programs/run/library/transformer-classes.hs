-- Each class of effects lifted through each transformer, and the lazy ones against the strict.
{-# LANGUAGE FlexibleContexts #-}
import Control.Applicative
import Control.Monad.Except
import Control.Monad.Identity
import Control.Monad.Reader
import Control.Monad.State
import qualified Control.Monad.State.Strict as Strict
import Control.Monad.Trans.Maybe
import Control.Monad.Writer
import qualified Control.Monad.Writer.Strict as Strict

work :: (MonadState Int m, MonadReader Int m, MonadWriter String m, MonadError String m) => m (Int, String)
work = do
  step <- local (* 2) ask
  (_, heard) <- listen (tell "a" >> modify' (+ step))
  censor reverse (tell "bc")
  (tell "d" >> put 100 >> throwError "e") `catchError` tell
  gets (\n -> (n, heard))

main :: IO ()
main = do
  print (runWriter (runExceptT (runStateT (runReaderT work 1) 0)))
  print (runState (runWriterT (runReaderT (runExceptT work) 1)) 0)
  print (runReaderT (Strict.runStateT (Strict.runWriterT (runMaybeT work)) 0) 1 :: Either String ((Maybe (Int, String), String), Int))
  print (take 3 (evalState (mapM (\x -> state (\s -> (s, s + x))) [1 ..]) 0), take 3 (execWriter (forever (tell "x"))))
  print (evalState (undefined >> return 1) 0, Strict.execState (mapM_ (Strict.modify' . (+)) [1 .. 200000 :: Int]) 0)
  print (runStateT (modify (+ 1) <|> put 9) 0 :: [((), Int)], runExcept (throwError "a" <|> throwError "b" :: Except String ()), runIdentity (runMaybeT (empty <|> pure 1)))
  print (runReader (withReader length (asks (+ 1))) "ab", runState (withState (+ 1) get) 0, runExcept (withExcept length (liftEither (Left "ab"))) :: Either Int ())
  runMaybeT (do { liftIO (putStrLn "in"); [x] <- return "ab"; lift (print x) }) >>= print
  (throwError (userError "io") `catchError` print) >> print (writer (1, "w") :: Writer String Int)
