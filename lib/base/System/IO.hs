{-# LANGUAGE MagicHash, UnboxedTuples #-}
module System.IO
  ( IO, fixIO, FilePath, Handle, stdin, stdout, stderr, IOMode (..), BufferMode (..), SeekMode (..)
  , withFile, openFile, withBinaryFile, openBinaryFile, openTempFile, hClose, readFile, readFile', writeFile, appendFile
  , hFileSize, hIsEOF, isEOF, hSetBuffering, hGetBuffering, hFlush, hSeek, hTell, HandlePosn, hGetPosn, hSetPosn
  , hReady, hWaitForInput, hSetFileSize, openBinaryTempFile, hGetEncoding, mkTextEncoding
  , hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsSeekable, hIsTerminalDevice, hSetEcho, hGetEcho
  , hGetChar, hGetLine, hLookAhead, hGetContents, hGetContents', hPutChar, hPutStr, hPutStrLn, hPrint
  , interact, putChar, putStr, putStrLn, print, getChar, getLine, getContents, getContents', readIO, readLn
  , hSetBinaryMode, TextEncoding, hSetEncoding, utf8, latin1, char8, localeEncoding
  , Newline (..), NewlineMode (..), hSetNewlineMode, nativeNewline
  , noNewlineTranslation, universalNewlineMode, nativeNewlineMode
  ) where

import Lamina.Encoding
import Lamina.Handle
import Lamina.Prim
import Lamina.ST (fixIO)

foreign import prim "createUniqueFile" createUniqueFile# :: String -> String -> World# -> (# String #)
foreign import prim "isAtEnd" isAtEnd# :: Channel# -> World# -> (# Bool #)
foreign import prim "awaitInput" awaitInput# :: Channel# -> Int# -> World# -> (# Bool #)
foreign import prim "resizeChannel" resizeChannel# :: Channel# -> Integer# -> World# -> (# () #)
foreign import prim "peekCharacter" peekCharacter# :: Channel# -> World# -> (# Char #)
foreign import prim "channelSize" channelSize# :: Channel# -> World# -> (# Integer #)
foreign import prim "channelPosition" channelPosition# :: Channel# -> World# -> (# Integer #)
foreign import prim "seekChannel" seekChannel# :: Channel# -> Integer# -> World# -> (# () #)
foreign import prim "getBuffering" getBuffering# :: Channel# -> World# -> (# Int #)
foreign import prim "setBuffering" setBuffering# :: Channel# -> Int# -> World# -> (# () #)
foreign import prim "setEcho" setEcho# :: Channel# -> Int# -> World# -> (# () #)
foreign import prim "isChannelOpen" isOpen# :: Channel# -> World# -> (# Bool #)
foreign import prim "isChannelClosed" isClosed# :: Channel# -> World# -> (# Bool #)
foreign import prim "isChannelReadable" isReadable# :: Channel# -> World# -> (# Bool #)
foreign import prim "isChannelWritable" isWritable# :: Channel# -> World# -> (# Bool #)
foreign import prim "isChannelSeekable" isSeekable# :: Channel# -> World# -> (# Bool #)
foreign import prim "isChannelTerminal" isTerminal# :: Channel# -> World# -> (# Bool #)
foreign import prim "isChannelEchoing" isEchoing# :: Channel# -> World# -> (# Bool #)

data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int) deriving (Eq, Ord, Show, Read)
data SeekMode = AbsoluteSeek | RelativeSeek | SeekFromEnd deriving (Eq, Ord, Enum, Show, Read)

deriving instance Enum IOMode
deriving instance Read IOMode

hIsEOF, hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsSeekable, hIsTerminalDevice, hGetEcho :: Handle -> IO Bool
hIsEOF (Handle channel) = IO (\world -> isAtEnd# channel world)
hIsOpen (Handle channel) = IO (\world -> isOpen# channel world)
hIsClosed (Handle channel) = IO (\world -> isClosed# channel world)
hIsReadable (Handle channel) = IO (\world -> isReadable# channel world)
hIsWritable (Handle channel) = IO (\world -> isWritable# channel world)
hIsSeekable (Handle channel) = IO (\world -> isSeekable# channel world)
hIsTerminalDevice (Handle channel) = IO (\world -> isTerminal# channel world)
hGetEcho (Handle channel) = IO (\world -> isEchoing# channel world)

isEOF :: IO Bool
isEOF = hIsEOF stdin

hReady :: Handle -> IO Bool
hReady source = hWaitForInput source 0

-- | Waits for some milliseconds, or for ever if they are negative.
hWaitForInput :: Handle -> Int -> IO Bool
hWaitForInput (Handle channel) (I# patience) = IO (\world -> awaitInput# channel patience world)

hLookAhead :: Handle -> IO Char
hLookAhead (Handle channel) = IO (\world -> peekCharacter# channel world)

hFileSize, hTell :: Handle -> IO Integer
hFileSize (Handle channel) = IO (\world -> channelSize# channel world)
hTell (Handle channel) = IO (\world -> channelPosition# channel world)

hSeek :: Handle -> SeekMode -> Integer -> IO ()
hSeek file@(Handle channel) mode distance = do
  origin <- case mode of
    AbsoluteSeek -> return 0
    RelativeSeek -> hTell file
    SeekFromEnd -> hFileSize file
  case origin + distance of Z# position -> IO (\world -> seekChannel# channel position world)

data HandlePosn = HandlePosn Handle Integer deriving Eq

instance Show HandlePosn where
  show (HandlePosn file position) = show file ++ " at position " ++ show position

hGetPosn :: Handle -> IO HandlePosn
hGetPosn file = HandlePosn file <$> hTell file

hSetPosn :: HandlePosn -> IO ()
hSetPosn (HandlePosn file position) = hSeek file AbsoluteSeek position

hSetFileSize :: Handle -> Integer -> IO ()
hSetFileSize (Handle channel) (Z# size) = IO (\world -> resizeChannel# channel size world)

hSetBuffering :: Handle -> BufferMode -> IO ()
hSetBuffering (Handle channel) !mode = IO (\world -> setBuffering# channel (tagOf# mode) world)

hGetBuffering :: Handle -> IO BufferMode
hGetBuffering (Handle channel) =
  fmap ([NoBuffering, LineBuffering, BlockBuffering Nothing] !!) (IO (\world -> getBuffering# channel world))

hSetEcho :: Handle -> Bool -> IO ()
hSetEcho (Handle channel) !isOn = IO (\world -> setEcho# channel (tagOf# isOn) world)

openBinaryFile :: FilePath -> IOMode -> IO Handle
openBinaryFile path mode = openFile path mode >>= \file -> file <$ hSetBinaryMode file True

withBinaryFile :: FilePath -> IOMode -> (Handle -> IO a) -> IO a
withBinaryFile path mode use = withFile path mode (\file -> hSetBinaryMode file True >> use file)

openTempFile, openBinaryTempFile :: FilePath -> String -> IO (FilePath, Handle)
openTempFile folder template = do
  path <- IO (\world -> createUniqueFile# folder template world)
  fmap (\file -> (path, file)) (openFile path ReadWriteMode)
openBinaryTempFile folder template = openTempFile folder template >>= \made -> made <$ hSetBinaryMode (snd made) True

hGetContents' :: Handle -> IO String
hGetContents' source = hGetContents source >>= \text -> length text `seq` return text

getContents' :: IO String
getContents' = hGetContents' stdin

readFile' :: FilePath -> IO String
readFile' path = withFile path ReadMode hGetContents'
