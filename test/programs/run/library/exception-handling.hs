-- Catching by type, cleaning up, and how much of a failing string is printed.
{-# LANGUAGE ExistentialQuantification, ScopedTypeVariables #-}
import Control.Applicative
import Control.Exception
import Control.Monad
import Data.IORef
import Data.Typeable
import System.Exit
import System.IO
import System.IO.Error
import System.IO.Unsafe

data Mine = Mine Int deriving Show
instance Exception Mine

data Family = forall e. Exception e => Family e
instance Show Family where show (Family e) = "family of " ++ show e
instance Exception Family

data Child = Child deriving Show
instance Exception Child where
  toException = toException . Family
  fromException problem = fromException problem >>= \(Family e) -> cast e

classify :: IO a -> IO ()
classify action = void action `catches`
  [ Handler (\(Mine n) -> print n)
  , Handler (\(e :: Family) -> print e)
  , Handler (\(e :: ArithException) -> print (e, e == DivideByZero))
  , Handler (\(ErrorCall message) -> putStrLn message)
  , Handler (\(e :: ExitCode) -> print e)
  , Handler (\e -> print (e, isUserError e, isEOFError e, isDoesNotExistError e, ioeGetErrorString e, ioeGetFileName e)) ]

retry :: Int -> IO Int
retry n = if n == 0 then return 0 else throwIO (Mine n) `catch` \(Mine k) -> retry (k - 1)

main :: IO ()
main = do
  mapM_ classify [throwIO (Mine 1), throw Child, void (evaluate (1 `div` 0 :: Int)), errorWithoutStackTrace "plain", exitWith (ExitFailure 3), fail "no", mzero]
  mapM_ classify [getLine, readFile "no/such/file", hGetLine stdout, "" <$ hPutStr stdin "x", "" <$ (readIO "x" :: IO Int)]
  classify (ioError (mkIOError eofErrorType "here" Nothing (Just "there") `ioeSetErrorString` "why"))
  try (throwIO Child) >>= \(outcome :: Either Child ()) -> print outcome
  classify (bracket (putStrLn "open") (\_ -> putStrLn "close") (\_ -> throwIO (Mine 2)) `finally` putStrLn "last")
  bracketOnError (return 1) (\_ -> putStrLn "unused") print `onException` putStrLn "unused"
  tryJust (guard . (== Overflow)) (throwIO Overflow :: IO ()) >>= print
  classify (evaluate (mapException (\(_ :: ArithException) -> Mine 3) (1 `mod` 0 :: Int)))
  (fail "first" <|> return "second") >>= putStrLn
  retry 100000 >>= print
  classify (putStrLn ("lost" ++ throw (Mine 4)))
  classify (putStr (replicate 2050 '.' ++ throw (Mine 5)))
  hSetBuffering stdout LineBuffering >> classify (putStr ("kept\nlost" ++ throw (Mine 6)))
  hSetBuffering stdout NoBuffering >> classify (putStr ("kept" ++ throw (Mine 7)))
  count <- newIORef 0
  later <- unsafeInterleaveIO (atomicModifyIORef' count (\n -> (n + 1, n)))
  modifyIORef count (+ 10) >> print (later, later) >> readIORef count >>= print
  fixIO (\xs -> return (1 : map (* 2) xs)) >>= print . take 5
  print (cast 'a' :: Maybe Char, cast 'a' :: Maybe Int, typeOf True == typeOf False, typeOf (Mine 1), typeOf [Just 'a'], typeOf ('a', not))
  print [typeOf (Just not), typeOf (Just (Just ())), typeOf (Just 'a', ""), typeOf (map :: (Int -> Int) -> [Int] -> [Int]), typeOf (Left 'a' :: Either Char [Int])]
