{-# LANGUAGE MagicHash #-}
-- An instance of Read may define readPrec instead of readsPrec, and a derived one reads names that end in #.
import Text.Read

data Tree = Leaf | Tree :^: Tree | Tag Int deriving Show
infixr 5 :^:

instance Read Tree where
  readPrec = parens (leaf +++ prec 10 tag +++ prec 5 fork)
    where
      leaf = do { Ident "Leaf" <- lexP; pure Leaf }
      tag = do { Ident "Tag" <- lexP; Tag <$> step readPrec }
      fork = do { l <- step readPrec; Symbol ":^:" <- lexP; (l :^:) <$> step readPrec }
  readListPrec = readListPrecDefault

data Raw = None# | Some# Int deriving (Read, Show)

main :: IO ()
main = do
  print (read "[Leaf, (Tag 1 :^: ((Leaf)))]" :: [Tree])
  print (map readMaybe ["Just Tag 1", "Just (Tag 1)"] :: [Maybe (Maybe Tree)])
  print (readPrec_to_S ((get >> pfail) <++ look) 0 "ab")
  print (read "[None#, Some# 4]" :: [Raw])
