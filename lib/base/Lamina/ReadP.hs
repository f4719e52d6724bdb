-- | What a ReadP parser is, and the combinators that need to know.
module Lamina.ReadP (ReadP, readP_to_S, readS_to_P, get, look, pfail, (+++), (<++), gather) where

import Lamina.Alternative

infixr 5 +++, <++

-- | What to do at one place in the text: the results that end here, and how to go on past the next character.
data Step r = Step [r] (Maybe (Char -> Process r))

-- | A process may look at all the remaining text before it takes its step.
newtype Process r = Process { stepAt :: String -> Step r }

newtype ReadP a = ReadP (forall r. (a -> Process r) -> Process r)

feeding :: ReadP a -> (a -> Process r) -> Process r
feeding (ReadP parser) = parser

stuck :: Process r
stuck = Process (\_ -> Step [] Nothing)

alongside :: Process r -> Process r -> Process r
alongside left right = Process $ \text -> case (stepAt left text, stepAt right text) of
  (Step early first, Step late second) -> Step (early ++ late) $! case (first, second) of
    (Just f, Just g) -> Just (\c -> f c `alongside` g c)
    _ -> first <|> second

-- | The results, shortest first, each with the number of characters that it used and the rest of the text.
matches :: ReadP a -> String -> [(a, Int, String)]
matches parser = go 0 (feeding parser (\x -> Process (\_ -> Step [x] Nothing)))
  where
    go !used process text = case stepAt process text of
      Step results onward -> [(x, used, text) | x <- results] ++ case (onward, text) of
        (Just next, c : rest) -> go (used + 1) (next c) rest
        _ -> []

-- | Goes on from results that were found by looking ahead.
replay :: [(a, Int, String)] -> ReadP a
replay = go 0
  where
    go _ [] = pfail
    go !used found@((x, width, _) : others)
      | width > used = get >> go (used + 1) found
      | otherwise = pure x +++ go used others

readP_to_S :: ReadP a -> ReadS a
readP_to_S parser text = [(x, rest) | (x, _, rest) <- matches parser text]

readS_to_P :: ReadS a -> ReadP a
readS_to_P parse = look >>= \text -> foldr (+++) pfail [x <$ skipTo rest text | (x, rest) <- parse text]
  where skipTo rest text = mapM_ (const get) (drop (length rest) text)

get :: ReadP Char
get = ReadP (\continue -> Process (\_ -> Step [] (Just continue)))

look :: ReadP String
look = ReadP (\continue -> Process (\text -> stepAt (continue text) text))

pfail :: ReadP a
pfail = ReadP (\_ -> stuck)

(+++), (<++) :: ReadP a -> ReadP a -> ReadP a
left +++ right = ReadP (\continue -> feeding left continue `alongside` feeding right continue)
left <++ right = look >>= \text -> case matches left text of
  [] -> right
  found -> replay found

gather :: ReadP a -> ReadP (String, a)
gather parser = look >>= \text -> replay [((take width text, x), width, rest) | (x, width, rest) <- matches parser text]

instance Functor ReadP where
  fmap f parser = ReadP (\continue -> feeding parser (continue . f))

instance Applicative ReadP where
  pure x = ReadP (\continue -> continue x)
  function <*> argument = function >>= \f -> fmap f argument

instance Monad ReadP where
  parser >>= next = ReadP (\continue -> feeding parser (\x -> feeding (next x) continue))

instance MonadFail ReadP where
  fail _ = pfail

instance Alternative ReadP where
  empty = pfail
  (<|>) = (+++)

instance MonadPlus ReadP
