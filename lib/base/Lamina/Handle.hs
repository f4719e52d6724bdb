{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples #-}
-- | Reading and writing text. The runtime checks each handle's state, and reports a misuse as an IOError.
module Lamina.Handle where

import Lamina.Base
import Lamina.Catch
import Lamina.Exception
import Lamina.IOError
import Lamina.List
import Lamina.Num
import Lamina.Prim
import Lamina.Read
import Lamina.Show
import System.IO.Unsafe

data Channel#
data Handle = Handle Channel#

-- | The text that one 'hPutStr' has produced so far. It is lost if the rest of the string fails.
data Draft#
data Draft = Draft Draft#

-- | A piece of input, still packed.
data Chunk

data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode deriving (Eq, Ord, Show)

foreign import prim "standardChannel" standardChannel# :: Int# -> Handle
foreign import prim "channelName" channelName# :: Channel# -> String
foreign import prim "eq" sameChannel# :: Channel# -> Channel# -> Int#
foreign import prim "openChannel" openChannel# :: String -> Int -> World# -> (# Handle #)
foreign import prim "closeChannel" closeChannel# :: Channel# -> World# -> (# () #)
foreign import prim "flushChannel" flushChannel# :: Channel# -> World# -> (# () #)
foreign import prim "putCharacter" putCharacter# :: Channel# -> Char# -> World# -> (# () #)
foreign import prim "startDraft" startDraft# :: Channel# -> World# -> (# Draft #)
foreign import prim "extendDraft" extendDraft# :: Draft# -> Char# -> World# -> (# () #)
foreign import prim "commitDraft" commitDraft# :: Draft# -> World# -> (# () #)
foreign import prim "getCharacter" getCharacter# :: Channel# -> World# -> (# Char #)
foreign import prim "getLine" getLine# :: Channel# -> World# -> (# String #)
foreign import prim "startContents" startContents# :: Channel# -> World# -> (# () #)
foreign import prim "nextChunk" nextChunk# :: Channel# -> World# -> (# Maybe Chunk #)
foreign import prim "unpackChunk" unpackChunk :: Chunk -> String -> String

instance Eq Handle where
  Handle x == Handle y = isTrue# (sameChannel# x y)

instance Show Handle where
  show target = "{handle: " ++ handleName target ++ "}"

handleName :: Handle -> String
handleName (Handle channel) = channelName# channel

stdin, stdout, stderr :: Handle
stdin = standardChannel# 0#
stdout = standardChannel# 1#
stderr = standardChannel# 2#

openFile :: FilePath -> IOMode -> IO Handle
openFile path mode = IO (\world -> openChannel# path (tagOf mode) world)

withFile :: FilePath -> IOMode -> (Handle -> IO a) -> IO a
withFile path mode use = do
  file <- openFile path mode
  result <- use file `catch` \problem -> hClose file >> throwIO (problem :: SomeException)
  hClose file
  return result

hClose, hFlush :: Handle -> IO ()
hClose (Handle channel) = IO (\world -> closeChannel# channel world)
hFlush (Handle channel) = IO (\world -> flushChannel# channel world)

-- Writing

hPutChar :: Handle -> Char -> IO ()
hPutChar (Handle channel) (C# c) = IO (\world -> putCharacter# channel c world)

hPutStr, hPutStrLn :: Handle -> String -> IO ()
hPutStr target text = IO (\world -> writeText False target text world)
hPutStrLn target text = IO (\world -> writeText True target text world)

writeText :: Bool -> Handle -> String -> World# -> (# () #)
writeText endLine (Handle channel) text world = case startDraft# channel world of
  (# Draft draft #) -> writeRest endLine draft text world

writeRest :: Bool -> Draft# -> String -> World# -> (# () #)
writeRest endLine draft text world = case text of
  C# c : rest -> case extendDraft# draft c world of (# _ #) -> writeRest endLine draft rest world
  [] -> if endLine then writeRest False draft ['\n'] world else commitDraft# draft world

-- | Writes a line on the error stream. It is finished first, so that traces inside it do not interrupt it, and a
-- surrogate, which cannot be written, is left out so that the rest is not lost.
reportLine :: String -> IO ()
reportLine message = evaluate (foldrList seq () message) >> hPutStrLn stderr (filter isWritable message)
  where isWritable c = c < '\xD800' || c > '\xDFFF'

hPrint :: Show a => Handle -> a -> IO ()
hPrint target x = hPutStrLn target (show x)

putChar :: Char -> IO ()
putChar c = hPutChar stdout c

putStr, putStrLn :: String -> IO ()
putStr text = hPutStr stdout text
putStrLn text = hPutStrLn stdout text

print :: Show a => a -> IO ()
print x = putStrLn (show x)

writeFile, appendFile :: FilePath -> String -> IO ()
writeFile path text = withFile path WriteMode (\file -> hPutStr file text)
appendFile path text = withFile path AppendMode (\file -> hPutStr file text)

-- Reading

hGetChar :: Handle -> IO Char
hGetChar (Handle channel) = IO (\world -> getCharacter# channel world)

hGetLine, hGetContents :: Handle -> IO String
hGetLine (Handle channel) = IO (\world -> getLine# channel world)
hGetContents source@(Handle channel) = IO (\world -> startContents# channel world) >> remainingText source

remainingText :: Handle -> IO String
remainingText source@(Handle channel) = unsafeInterleaveIO $ do
  next <- IO (\world -> nextChunk# channel world)
  case next of
    Nothing -> return []
    Just chunk -> fmap (unpackChunk chunk) (remainingText source)

getChar :: IO Char
getChar = hGetChar stdin

getLine, getContents :: IO String
getLine = hGetLine stdin
getContents = hGetContents stdin

readFile :: FilePath -> IO String
readFile path = openFile path ReadMode >>= hGetContents

interact :: (String -> String) -> IO ()
interact respond = getContents >>= \input -> putStr (respond input)

readIO :: Read a => String -> IO a
readIO text = case readWhole text of
  [x] -> return x
  readings -> fail (whyUnreadable "Prelude.readIO" readings)

readLn :: Read a => IO a
readLn = getLine >>= readIO
