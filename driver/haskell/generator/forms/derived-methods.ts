/** Calls that put each derived instance to work. Their results are strings, which any type can go on to use. */
import { app, atom, bare, type Code, evident, hs, MAY_FAIL, typed } from "../code.ts";
import { type Form, form } from "../form.ts";
import type { Scope } from "../scope.ts";
import { functionOf, listOf, MAYBE } from "../standard-types.ts";
import { argumentOf, type Class, instancesFor, isIn, pinned, type Type, typeOf, writeType } from "../types.ts";
import { type DataKind, dataType } from "./data-types.ts";

type Use = (scope: Scope, type: Type) => Code;

/** Shows what `use` makes of a declared type that is in the class. */
function showing(name: Class, topics: string, kinds: readonly DataKind[], ...uses: readonly Use[]): Form {
  return form("[Char]", 3, `derive ${topics}`, (scope) => {
    const suits = ({ classes }: Type["head"]): boolean => classes.includes(name) && classes.includes("Show");
    const type = dataType(scope, scope.dice.pick(kinds), suits);
    if (!type?.args.every((arg) => isIn(arg, "Eq", "Ord", "Show", "Read"))) return undefined;
    const instances = hs`${instancesFor(type, "Show")}${instancesFor(type, name)}`;
    return evident(app`show ${scope.dice.pick(uses)(scope, type)}${instances}`);
  });
}

const one = (scope: Scope, type: Type): Code => pinned(scope.term(type));
const annotated = (text: string, type: Type): Code => hs`(${text} :: ${bare(writeType(type))})`;
const ANY: readonly DataKind[] = ["enumeration", "sum", "sum", "record", "container", "newtype"];

/** Every pair from a few values, so that equal ones and ones that differ late are both met. */
function compared(...operators: readonly string[]): Use {
  return (scope, type) => {
    const values = typed(listOf(type), atom`[${bare(scope.term(type))}, ${bare(scope.term(type))}]`);
    return hs`((\\vs -> [${scope.dice.pick(operators)} a b | a <- vs, b <- vs]) ${pinned(values)})`;
  };
}

const mapped: Use = (scope, type) => {
  const element = argumentOf(type);
  return hs`(fmap ${pinned(scope.term(functionOf([element], element)))} ${one(scope, type)})`;
};

const traversed: Use = (scope, type) => {
  const element = argumentOf(type);
  const step = pinned(scope.term(functionOf([element], typeOf(MAYBE, element))));
  return hs`(traverse ${step} ${one(scope, type)})`;
};

export const derivedMethods: readonly Form[] = [
  showing("Show", "derive-show", ANY, one, (scope, type) => hs`(Just ${one(scope, type)})`),
  showing("Eq", "derive-eq", ANY, compared("(==)", "(/=)")),
  showing("Ord", "derive-ord", ANY, compared("compare", "compare", "(<)", "(<=)", "(>)", "(>=)", "max")),
  showing("Read", "derive-read", ANY, (scope, type) => {
    const text = hs`(showsPrec ${scope.dice.pick(["0", "11"])} ${one(scope, type)} "")`;
    const precedence = String(scope.dice.between(0, 11));
    return hs`(readsPrec ${precedence} ${text} :: [(${bare(writeType(type))}, String)])`;
  }),
  showing(
    "Enum",
    "derive-enum",
    ["enumeration"],
    (scope, type) => hs`[${one(scope, type)} ..]`,
    (scope, type) => hs`(take 5 [${one(scope, type)}, ${one(scope, type)} ..])`,
    (scope, type) => hs`(fromEnum ${one(scope, type)})`,
    (scope, type) => hs`(${scope.dice.pick(["succ", "pred"])} ${one(scope, type)})${MAY_FAIL}`,
    ({ dice }, type) => hs`${annotated(`toEnum (${dice.between(-1, 4)})`, type)}${MAY_FAIL}`,
  ),
  showing("Bounded", "derive-bounded", ["enumeration", "sum", "newtype"], (_, type) =>
    annotated("[minBound, maxBound]", listOf(type)),
  ),
  showing(
    "Ix",
    "derive-ix",
    ["enumeration", "sum"],
    (scope, type) => hs`(inRange (${one(scope, type)}, ${one(scope, type)}) ${one(scope, type)})`,
    (scope, type) =>
      // A range of numbers can be too long to search, even for its first few members.
      type.head.classes.includes("Enum")
        ? hs`((\\b -> [(i, index b i) | i <- range b]) (${one(scope, type)}, ${one(scope, type)}))`
        : hs`((\\i -> (range (i, i), index (i, i) i)) ${one(scope, type)})`,
  ),
  showing("Num", "derive-newtype", ["newtype"], (scope, type) => hs`(${one(scope, type)} - ${one(scope, type)} * 2)`),
  showing("Functor", "derive-functor", ["container"], mapped, (scope, type) => hs`('a' <$ ${one(scope, type)})`),
  showing(
    "Foldable",
    "derive-foldable",
    ["container"],
    (scope, type) => hs`(${scope.dice.pick(["foldr (:) []", "foldMap (: [])", "length", "null"])} ${one(scope, type)})`,
  ),
  showing(
    "Traversable",
    "derive-traversable",
    ["container"],
    traversed,
    (scope, type) => hs`(traverse (\\a -> ([a], ())) ${one(scope, type)})`,
  ),
];
