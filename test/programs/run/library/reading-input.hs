-- Standard input by character, by line and lazily.
import Control.Exception
import System.IO

main :: IO ()
main = do
  hSetEncoding stdin utf8
  sequence [hLookAhead stdin, getChar, getChar] >>= print
  sequence [getLine, getLine] >>= print
  (readLn :: IO (Int, [Bool])) >>= print
  mapM ($ stdin) [hIsEOF, hIsOpen, hIsClosed, hIsReadable, hIsWritable] >>= print
  rest <- getContents
  getLine `catch` (\problem -> return (show (problem :: IOException))) >>= putStrLn
  print (lines rest)
  hIsClosed stdin >>= print
  mapM hGetBuffering [stdout, stderr] >>= print
  print (stdout, stdin == stdin, [ReadMode ..], read "BlockBuffering (Just 1)" :: BufferMode)
