-- | The meaning of a printf template.
module Lamina.Printf (Argument (..), fill) where

import Lamina.Char
import Numeric

data Argument
  = Whole (Maybe Integer) Integer -- with the least value of its type, if there is one
  | Character Char
  | Text String
  | forall a. RealFloat a => Fraction a

data Field = Field { flags :: String, width :: Int, precision :: Maybe Int, leastValue :: Maybe Integer }

complain :: String -> a
complain why = error ("printf: " ++ why)

fill :: String -> [Argument] -> String
fill [] [] = []
fill [] _ = complain "formatting string ended prematurely"
fill ('%' : '%' : template) arguments = '%' : fill template arguments
fill ('%' : template) arguments = case parseField template arguments of
  (_, _, []) -> complain "argument list ended prematurely"
  (_, [], _) -> complain "formatting string ended prematurely"
  (field, conversion : rest, x : xs) -> convert field conversion x ++ fill rest xs
fill (c : template) arguments = c : fill template arguments

-- | Reads what stands between the percent sign and the conversion.
parseField :: String -> [Argument] -> (Field, String, [Argument])
parseField template arguments = (Field (['-' | wide < 0] ++ given) (abs wide) places least, rest, left)
  where
    (given, afterFlags) = span (`elem` "-+ 0#") template
    (wide, afterWidth, others) = count afterFlags arguments
    (places, afterPrecision, left) = case afterWidth of
      '.' : text -> case count text others of (n, after, xs) -> (if n < 0 then Nothing else Just n, after, xs)
      _ -> (Nothing, afterWidth, others)
    (size, rest) = span (`elem` "hlL") afterPrecision
    least = fmap (\bits -> negate (2 ^ (bits - 1))) (lookup size bitsBySize)

bitsBySize :: [(String, Int)]
bitsBySize = [("hh", 8), ("h", 16), ("l", 32), ("ll", 64), ("L", 64)]

count :: String -> [Argument] -> (Int, String, [Argument])
count ('*' : rest) (Whole _ n : others) = (fromInteger n, rest, others)
count ('*' : _) [] = complain "argument list ended prematurely"
count ('*' : _) _ = complain "bad argument"
count text arguments = case span isDigit text of (digits, rest) -> (read ('0' : digits), rest, arguments)

convert :: Field -> Char -> Argument -> String
convert field conversion argument = case argument of
  Text text | conversion `elem` "sv" -> pad field "" (maybe id take (precision field) text)
  Character c | conversion `elem` "cv" -> pad field "" [c]
  Character c -> convert field conversion (Whole (Just 0) (toInteger (fromEnum c)))
  Whole _ n
    | conversion == 'c' -> pad field "" [toEnum (fromInteger n)]
    | conversion `elem` "div" -> uncurry (padWhole field) (signed field (show n))
  Whole least n | Just (base, prefix) <- lookup conversion bases ->
    let digits = showIntAtBase base intToDigit (withoutSign (maybe least Just (leastValue field)) n) ""
     in padWhole field (if has '#' field && n /= 0 then prefix else "") (cased digits)
  Fraction x | Just notation <- lookup (toLower conversion) (notations (has '#' field)) ->
    uncurry (pad field) (signed field (cased (notation (precision field) x "")))
  _ -> complain ("bad formatting char " ++ show conversion)
  where cased = if isUpper conversion then map toUpper else id

bases :: [(Char, (Integer, String))]
bases = [('u', (10, "")), ('x', (16, "0x")), ('X', (16, "0X")), ('o', (8, "0")), ('b', (2, "0b"))]

notations :: RealFloat a => Bool -> [(Char, Maybe Int -> a -> ShowS)]
notations keepsPoint =
  [('e', showEFloat), ('f', if keepsPoint then showFFloatAlt else showFFloat), ('g', general), ('v', general)]
  where general = if keepsPoint then showGFloatAlt else showGFloat

withoutSign :: Maybe Integer -> Integer -> Integer
withoutSign _ n | n >= 0 = n
withoutSign (Just least) n = n - 2 * least
withoutSign Nothing _ = complain "bad argument"

has :: Char -> Field -> Bool
has flag field = flag `elem` flags field

-- | Separates a number's sign from its digits, since zeros go between them.
signed :: Field -> String -> (String, String)
signed _ ('-' : digits) = ("-", digits)
signed field digits = (take 1 (filter (`has` field) "+ "), digits)

pad, padWhole :: Field -> String -> String -> String
pad field prefix body
  | width field == 0 = prefix ++ body
  | has '-' field = prefix ++ body ++ filler ' '
  | has '0' field = prefix ++ filler '0' ++ body
  | otherwise = filler ' ' ++ prefix ++ body
  where filler = replicate (width field - length prefix - length body)
padWhole field prefix digits = case precision field of
  Nothing -> pad field prefix digits
  Just least ->
    pad field { flags = filter (/= '0') (flags field) } prefix (replicate (least - length shown) '0' ++ shown)
    where shown = if least == 0 && digits == "0" then "" else digits
