/** The library's functions that end and stay small whatever they are given. The others are in lists.ts and loops.ts. */
import { callsOf, plainCall } from "../calls.ts";
import { type Code, type Fixity, givenName, imports, MAY_FAIL } from "../code.ts";
import { type Form, form, wordsOf } from "../form.ts";
import type { Value } from "../scope.ts";
import { readSignature } from "../signature.ts";

const FIXITIES = new Map(
  (
    [
      ["infixr", 9, "."],
      ["infixl", 9, "!!"],
      ["infixl", 7, "* / div mod quot rem .&."],
      ["infixl", 6, "+ - xor"],
      ["infixr", 6, "<>"],
      ["infixl", 5, ".|."],
      ["infixr", 5, "++"],
      ["infix", 4, "== /= < <= > >= elem notElem"],
      ["infixl", 4, "<$> <$ <*> <* *>"],
      ["infixr", 3, "&&"],
      ["infixr", 2, "||"],
      ["infixl", 1, ">> >>="],
      ["infixr", 1, "=<<"],
      ["infixr", 0, "$ $! seq"],
    ] as const
  ).flatMap(([associativity, precedence, names]) =>
    wordsOf(names).map((name): [string, Fixity] => [name, { associativity, precedence }]),
  ),
);

/** A signature may be less general than the library's only in ways that the result fixes, or with `pins`. */
function table(text: string, more: { needs?: Code; pins?: "lists" } = {}): Value[] {
  return text
    .trim()
    .split("\n")
    .flatMap((line) => {
      const [names = "", signature = ""] = line.split(" :: ");
      const scheme = readSignature(signature);
      return wordsOf(names).map((name) => ({ name: givenName(name), fixity: FIXITIES.get(name), ...scheme, ...more }));
    });
}

const arithmetic = [
  ...table(`
    + + - - * * subtract :: Num a => a -> a -> a
    negate abs signum :: Num a => a -> a
    even odd :: Integral a => a -> Bool
    fromIntegral :: Integral a, Num b => a -> b
    toInteger :: Integral a => a -> Integer
    / :: RealFloat a => a -> a -> a
    sqrt recip :: RealFloat a => a -> a
    isNaN isInfinite isNegativeZero :: RealFloat a => a -> Bool
    minBound maxBound :: Bounded a => a`),
  ...table(
    `div mod quot rem gcd :: Integral a => a -> a -> a
     divMod quotRem :: Integral a => a -> a -> (a, a)
     / :: Fractional a => a -> a -> a`,
    { needs: MAY_FAIL },
  ),
];

const bits = table(
  `.&. .|. xor :: Bits a => a -> a -> a
   complement :: Bits a => a -> a
   popCount :: Bits a, Bounded a => a -> Int`,
  { needs: imports("Data.Bits") },
);

const comparisons = table(`
  == == /= :: Eq a => a -> a -> Bool
  < <= > >= :: Ord a => a -> a -> Bool
  compare :: Ord a => a -> a -> Ordering
  max min :: Ord a => a -> a -> a
  && || :: Bool -> Bool -> Bool
  not :: Bool -> Bool
  show :: Show a => a -> [Char]`);

const enumerations = table(
  `succ pred :: Enum a => a -> a
   fromEnum :: Enum a => a -> Int
   toEnum :: Enum a => Int -> a`,
  { needs: MAY_FAIL },
);

const combinators = table(`
  id :: a -> a
  const :: a -> b -> a
  flip :: (a -> b -> c) -> b -> a -> c
  . :: (b -> c) -> (a -> b) -> a -> c
  $ :: (a -> b) -> a -> b
  fst :: (a, b) -> a
  snd :: (a, b) -> b
  uncurry :: (a -> b -> c) -> (a, b) -> c
  maybe :: b -> (a -> b) -> Maybe a -> b
  either :: (a -> c) -> (b -> c) -> Either a b -> c`);

const forcing = table(`
  seq seq :: Forceable a => a -> b -> b
  $! :: Forceable a => (a -> b) -> a -> b`);

const lists = [
  ...table(`
    map <$> :: (a -> b) -> [a] -> [b]
    filter takeWhile dropWhile :: (a -> Bool) -> [a] -> [a]
    ++ <> :: [a] -> [a] -> [a]
    reverse :: [a] -> [a]
    take drop :: Int -> [a] -> [a]
    splitAt :: Int -> [a] -> ([a], [a])
    span break :: (a -> Bool) -> [a] -> ([a], [a])
    zip :: [a] -> [b] -> [(a, b)]
    zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
    unzip :: [(a, b)] -> ([a], [b])
    lookup :: Eq a => a -> [(a, b)] -> Maybe b
    lines words :: [Char] -> [[Char]]
    unwords :: [[Char]] -> [Char]`),
  ...table(
    `length :: [a] -> Int
     null :: [a] -> Bool
     sum product :: Num a, Small a => [a] -> a
     and or :: [Bool] -> Bool
     any all :: (a -> Bool) -> [a] -> Bool
     elem notElem :: Eq a => a -> [a] -> Bool
     concat :: [[a]] -> [a]
     concatMap :: (a -> [b]) -> [a] -> [b]`,
    { pins: "lists" },
  ),
];

const partial = table(
  `head last :: [a] -> a
   tail init :: [a] -> [a]
   !! :: [a] -> Int -> a`,
  { needs: MAY_FAIL },
);

const monads = ["Maybe", "IO"].flatMap((m) =>
  table(`
    return pure :: a -> ${m} a
    fmap <$> :: (a -> b) -> ${m} a -> ${m} b
    <*> :: ${m} (a -> b) -> ${m} a -> ${m} b
    >> *> :: ${m} a -> ${m} b -> ${m} b
    <* :: ${m} a -> ${m} b -> ${m} a
    >>= :: ${m} a -> (a -> ${m} b) -> ${m} b
    =<< :: (a -> ${m} b) -> ${m} a -> ${m} b
    mapM traverse :: (a -> ${m} b) -> [a] -> ${m} [b]
    sequence :: [${m} a] -> ${m} [a]`),
);

function callsTo(values: readonly Value[], weight: number, topics: string): Form {
  return form("a", weight, topics, (scope, type) => {
    const call = scope.dice.pickIfAny(callsOf(values, type));
    return call && plainCall(scope, call);
  });
}

export const numberValues: readonly Value[] = [...arithmetic, ...bits];
export const comparisonValues: readonly Value[] = comparisons;

/** For the forms that write a call in another way. */
export const libraryValues: readonly Value[] = [...arithmetic, ...comparisons, ...lists, ...forcing];

export const libraryCalls: readonly Form[] = [
  callsTo(arithmetic, 24, "Prim Chain fold-constants speculate select-methods drop-conversions"),
  callsTo(bits, 2, "Prim fold-constants"),
  callsTo(comparisons, 14, "Prim Chain derive-eq derive-ord case-of-case specialise share-dictionaries"),
  callsTo(enumerations, 1, "derive-enum"),
  callsTo(combinators, 4, "inline-calls reduce-beta saturate-calls Apply"),
  callsTo(forcing, 2, "analyse-demand evaluate-early"),
  callsTo(lists, 9, "fuse-lists expand-loops release-arguments clear-dead-variables"),
  callsTo(partial, 0.7, ""),
  callsTo(monads, 8, "raise-arity select-methods"),
];
