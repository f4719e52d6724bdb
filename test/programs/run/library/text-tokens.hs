-- The lexer behind Read, escapes in both directions, and Unicode's classes.
import Data.Char
import Data.Ratio
import Data.Word
import Text.Read

tokens :: String -> [String]
tokens text = case lex text of
  [(token@(_ : _), rest)] -> token : tokens rest
  [] -> ["?"]
  _ -> []

main :: IO ()
main = do
  mapM_ (print . tokens) ["a.b 1.e 1.5e+3x 0x 0XfF 0o8", "->..::<$> _x' ,;{}", "'a''\\n''\\SOH' '''", "\"a\\\"b\\   \\c\\&\" \"open", "\955x\8594x"]
  print (['\0' .. '\40'] ++ "\DEL\200\&1\SO\&H\"'\\", '"', '\'', '\SO')
  print (read (show ['\0' .. '\300']) == ['\0' .. '\300'], read "\"\\x41\\o101\\^A\\SP\\SOH\\SO\"" :: String, readMaybe "'\\1114112'" :: Maybe Char)
  print (readLitChar "\\nx", lexLitChar "\\123x", showLitChar '\200' "1")
  print (map reads ["12x", "12.5", "12e1", "12e", "12.", "- 3", "(1)2", "123456789012345678901234567890 "] :: [[(Integer, String)]])
  print (map readMaybe ["[]", " [ 1 , 2 ] ", "[1,]", "([1])", "[(1)"] :: [Maybe [Int]], read "256" :: Word8, read "0x10" :: Double)
  print (read "((1,Just (-2),Left (),'x'))" :: (Int, Maybe Int, Either () Bool, Char), readMaybe "Just -2" :: Maybe (Maybe Int), read "(-1) % 2" :: Rational)
  print (readEither "" :: Either String Int, sum (read (show [1 .. 20000]) :: [Int]))
  -- U+019B has a capital only in newer versions of Unicode than GHC's.
  let sample = filter (/= '\x19B') ['\0' .. '\x24F'] ++ ['\x391' .. '\x3C9'] ++ ['\x1F80' .. '\x1FFF'] ++ ['\x2000' .. '\x2070'] ++ "\x301\x660\x2167\x4E2D\xE000\x1F600"
      digest f = foldl (\h c -> (h * 31 + fromEnum (f c)) `mod` 1000003) 0 sample
  print (digest generalCategory, map digest [toUpper, toLower, toTitle])
  print (map digest [isAlpha, isAlphaNum, isUpper, isLower, isSpace, isPrint, isControl, isPunctuation, isSymbol, isSeparator, isMark, isNumber])
