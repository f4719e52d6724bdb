{-# LANGUAGE MagicHash, UnboxedTuples #-}
-- | How a handle turns characters, and the ends of lines, into bytes.
module Lamina.Encoding where

import Lamina.Char (toUpper)
import Lamina.Handle
import Lamina.IOError
import Lamina.Prim

foreign import prim "isChannelBinary" isBinary# :: Channel# -> World# -> (# Bool #)
foreign import prim "setBinary" setBinary# :: Channel# -> Int# -> World# -> (# () #)
foreign import prim "setLatin1" setLatin1# :: Channel# -> World# -> (# () #)
foreign import prim "setNewlines" setNewlines# :: Channel# -> Int# -> Int# -> World# -> (# () #)

hSetBinaryMode :: Handle -> Bool -> IO ()
hSetBinaryMode (Handle channel) !isOn = IO (\world -> setBinary# channel (tagOf# isOn) world)

data TextEncoding = TextEncoding { encodingName :: String, applyTo :: Handle -> IO () }

instance Show TextEncoding where
  show = encodingName

utf8, latin1, char8, localeEncoding :: TextEncoding
utf8 = TextEncoding "UTF-8" (`hSetBinaryMode` False)
latin1 = TextEncoding "ISO-8859-1" (\(Handle channel) -> IO (\world -> setLatin1# channel world))
char8 = TextEncoding "char8" (`hSetBinaryMode` True)
localeEncoding = utf8

hSetEncoding :: Handle -> TextEncoding -> IO ()
hSetEncoding target encoding = applyTo encoding target

-- | Latin-1 cannot be told from binary mode.
hGetEncoding :: Handle -> IO (Maybe TextEncoding)
hGetEncoding (Handle channel) =
  fmap (\isBinary -> if isBinary then Nothing else Just utf8) (IO (\world -> isBinary# channel world))

mkTextEncoding :: String -> IO TextEncoding
mkTextEncoding name = case filter (/= '-') (map toUpper (takeWhile (/= '/') name)) of
  "UTF8" -> return utf8
  known | known `elem` ["ISO88591", "LATIN1"] -> return latin1
  _ -> ioError (IOError NoSuchThing "mkTextEncoding" ("unknown encoding:" ++ name) Nothing)

data Newline = LF | CRLF deriving (Eq, Ord, Show, Read)
data NewlineMode = NewlineMode { inputNL :: Newline, outputNL :: Newline } deriving (Eq, Ord, Show, Read)

nativeNewline :: Newline
nativeNewline = LF

noNewlineTranslation, universalNewlineMode, nativeNewlineMode :: NewlineMode
noNewlineTranslation = NewlineMode LF LF
universalNewlineMode = NewlineMode CRLF nativeNewline
nativeNewlineMode = NewlineMode nativeNewline nativeNewline

hSetNewlineMode :: Handle -> NewlineMode -> IO ()
hSetNewlineMode (Handle channel) (NewlineMode !input !output) =
  IO (\world -> setNewlines# channel (tagOf# input) (tagOf# output) world)
