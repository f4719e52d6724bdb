-- | Documents that choose their own line breaks.
module Text.PrettyPrint
  ( Doc, empty, isEmpty, char, text, ptext, sizedText, zeroWidthText, int, integer, float, double, rational
  , semi, comma, colon, space, equals, lparen, rparen, lbrack, rbrack, lbrace, rbrace
  , parens, brackets, braces, quotes, doubleQuotes
  , (<>), (<+>), ($$), ($+$), hcat, hsep, vcat, sep, cat, fsep, fcat, nest, hang, punctuate
  , render, renderStyle, Style (..), style, Mode (..), fullRender, TextDetails (..)
  ) where

import Data.String
import Lamina.Layout
import Prelude hiding ((<>))
import qualified Prelude

infixl 6 <>, <+>
infixl 5 $$, $+$

instance Semigroup Doc where (<>) = beside Touching
instance Monoid Doc where mempty = Empty
instance IsString Doc where fromString = text
instance Show Doc where show = render
instance Eq Doc where x == y = render x == render y

empty :: Doc
empty = Empty

char :: Char -> Doc
char c = Text 1 [c]

text, ptext, zeroWidthText :: String -> Doc
text string = Text (length string) string
ptext = text
zeroWidthText = Text 0

sizedText :: Int -> String -> Doc
sizedText = Text

int :: Int -> Doc
int = text . show

integer :: Integer -> Doc
integer = text . show

float :: Float -> Doc
float = text . show

double :: Double -> Doc
double = text . show

rational :: Rational -> Doc
rational = text . show

semi, comma, colon, space, equals, lparen, rparen, lbrack, rbrack, lbrace, rbrace :: Doc
semi = char ';'
comma = char ','
colon = char ':'
space = char ' '
equals = char '='
lparen = char '('
rparen = char ')'
lbrack = char '['
rbrack = char ']'
lbrace = char '{'
rbrace = char '}'

parens, brackets, braces, quotes, doubleQuotes :: Doc -> Doc
parens doc = lparen <> doc <> rparen
brackets doc = lbrack <> doc <> rbrack
braces doc = lbrace <> doc <> rbrace
quotes doc = char '\'' <> doc <> char '\''
doubleQuotes doc = char '"' <> doc <> char '"'

(<>), (<+>), ($$), ($+$) :: Doc -> Doc -> Doc
(<>) = beside Touching
(<+>) = beside Spaced
($$) = above MayOverlap
($+$) = above Apart

hcat, hsep, vcat, sep, cat, fsep, fcat :: [Doc] -> Doc
hcat = foldr (<>) Empty
hsep = foldr (<+>) Empty
vcat = foldr ($$) Empty
sep = arranged (Separated Spaced)
cat = arranged (Separated Touching)
fsep = arranged (Filled Spaced)
fcat = arranged (Filled Touching)

nest :: Int -> Doc -> Doc
nest by doc = if isEmpty doc then Empty else Nest by doc

hang :: Doc -> Int -> Doc -> Doc
hang heading by body = sep [heading, nest by body]

punctuate :: Doc -> [Doc] -> [Doc]
punctuate mark (doc : others@(_ : _)) = (doc <> mark) : punctuate mark others
punctuate _ docs = docs

data Mode = PageMode | ZigZagMode | LeftMode | OneLineMode deriving (Eq, Show)

-- | A ribbon is the part of a line after its indentation.
data Style = Style { mode :: Mode, lineLength :: Int, ribbonsPerLine :: Float } deriving (Eq, Show)

style :: Style
style = Style PageMode 100 1.5

render :: Doc -> String
render = renderStyle style

renderStyle :: Style -> Doc -> String
renderStyle (Style chosen width ribbons) = fullRender chosen width ribbons prepend ""
  where
    prepend (Chr c) = (c :)
    prepend (Str string) = (string ++)
    prepend (PStr string) = (string ++)

data TextDetails = Chr !Char | Str String | PStr String deriving (Eq, Show)

fullRender :: Mode -> Int -> Float -> (TextDetails -> a -> a) -> a -> Doc -> a
fullRender chosen width ribbons step end doc = foldr step end (drop 1 (write 0 (layOut accepts doc)))
  where
    ribbon = round (fromIntegral width / ribbons)
    accepts start column = case chosen of
      PageMode -> fits (min width (start + ribbon) - column)
      ZigZagMode -> fits (start + ribbon - column)
      LeftMode -> fits maxBound
      OneLineMode -> const False

    -- A zigzag moves the later lines sideways, to keep them on the page.
    write moved (Piece _ string : others) = Str string : write moved others
    write moved (NewLine indent : others)
      | chosen == OneLineMode = Chr ' ' : write moved others
      | chosen == LeftMode = Chr '\n' : write moved others
      | chosen == ZigZagMode && indent + moved >= width - ribbon = zigzag '/' (moved - swing)
      | chosen == ZigZagMode && indent + moved < 0 = zigzag '\\' (moved + swing)
      | otherwise = startAt moved
      where
        swing = (width - ribbon) `quot` 2
        zigzag mark offset = Chr '\n' : Chr '\n' : Str (replicate swing mark) : startAt offset
        startAt offset = Chr '\n' : Str (replicate (indent + offset) ' ') : write offset others
    write _ _ = []

-- | Whether the rest of the line takes no more than this room.
fits :: Int -> [Piece] -> Bool
fits room pieces = room >= 0 && case pieces of
  Piece width _ : others -> fits (room - width) others
  Impossible : _ -> False
  _ -> True
