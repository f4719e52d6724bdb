import Data.Char
import Text.ParserCombinators.ReadP
import Text.Printf
import Text.Read (Read (..), lift, readMaybe, readPrec_to_P)

data Point = Point Int Int deriving Show

instance Read Point where
  readPrec = lift (Point <$> number <* char '/' <*> number)

instance PrintfArg Point where
  formatArg (Point x y) field = case fmtChar (vFmt 'P' field) of
    'P' -> formatString (show x ++ "/" ++ show y) field { fmtChar = 's' }
    'd' -> formatInt x field . showChar ',' . formatInt y field
    other -> errorBadFormat other

number, expression :: ReadP Int
number = read <$> munch1 isDigit
expression = chainl1 (chainr1 atom ((^) <$ char '^')) (((+) <$ char '+') +++ ((-) <$ char '-'))
  where atom = skipSpaces *> (number <++ between (char '(') (char ')') expression) <* skipSpaces

try :: Show a => ReadP a -> String -> IO ()
try parser = print . readP_to_S parser

main :: IO ()
main = do
  try expression "9 - 2^3^0 - (1+2) x"
  try (many (satisfy isAlpha)) "abc1"
  try (sepBy (many1 (satisfy isDigit)) (char ',')) "12,3"
  try (string "ab" +++ string "a" +++ ("x" <$ get) +++ pure "") "abc"
  try ((string "a" +++ string "ab") <++ string "abc") "abc"
  try ((,) <$> many get <*> many get <* eof) "ab"
  try (gather (endBy number (char ';')) <* eof) "1;22;"
  try (string "/*" *> manyTill get (string "*/")) "/* a */ b */"
  try (count 2 (option '-' (char 'a')) <* optional (char 'b')) "ab"
  try (choice [readS_to_P reads, negate <$> readPrec_to_P readPrec 0] :: ReadP Int) " 42 rest"
  try (sum <$> sepBy1 number (char ' ') <* eof) (unwords (map show [1 .. 5000 :: Int]))
  print (readMaybe "1/2" :: Maybe Point, readMaybe "[1/2,3/4]" :: Maybe [Point], readMaybe "1/" :: Maybe Point)
  printf "%v|%7P|%-5v|%03d\n" (Point 1 2) (Point 3 4) (Point 5 6) (Point 7 8)
  printf "%*d|%.*f|%0-4d|%+ d|%hhx|%ld\n" (-4 :: Int) 'a' (1 :: Int) (0.25 :: Double) (1 :: Int) (2 :: Int) (-1 :: Int) 'b'
  mapM (printf "%d ") [1, 2 :: Int] >>= print
