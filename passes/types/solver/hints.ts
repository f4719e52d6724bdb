/** The likely slip behind a type error, where its shape suggests one. Each hint is a sentence, or nothing. */

import { Base, Derivable, fixedWidthTypes, Numbers, Prim } from "../../../ir/shared/known-names.ts";
import { ARROW, displayName, LIST } from "../../../ir/shared/names.ts";
import { quoteName } from "../../../ir/shared/show-type.ts";
import { isEqual } from "../terms/compare.ts";
import { type Rigid, STRING, spine, type Term } from "../terms/term.ts";

const WHOLE_NUMBERS: readonly (string | undefined)[] = [Prim.Integer, ...fixedWidthTypes.keys()];
const FRACTIONS: readonly (string | undefined)[] = [Prim.Double, Prim.Float];
const DERIVABLE: readonly string[] = [Base.Eq, Base.Ord, Numbers.Enum, Numbers.Bounded, Derivable.Show, Derivable.Read];
const FAMILIAR_TYPES = ["Bool", "Char", "Double", "Float", "Int", "Integer", "String"];

const nameOf = (type: Term): string | undefined => spine(type).name;

/** Whether `outer` is `inner` inside the type constructor `wrapper`. */
function wraps(outer: Term, wrapper: string, inner: Term): boolean {
  const [argument] = spine(outer).args;
  return nameOf(outer) === wrapper && argument !== undefined && isEqual(argument, inner);
}

export function mismatchHint(actual: Term, expected: Term): string | undefined {
  const [found, wanted] = [nameOf(actual), nameOf(expected)];
  const isNumber = (name: string | undefined): boolean => WHOLE_NUMBERS.includes(name) || FRACTIONS.includes(name);
  if (wraps(actual, Prim.IO, expected))
    return "An action is not its result. Name the result with `<-` in a `do` block.";
  if (wraps(expected, Prim.IO, actual))
    return "`pure` makes an action of a value, and `let` names one in a `do` block.";
  if (wraps(actual, Base.Maybe, expected)) return "It may be `Nothing`, so take it apart with `case` or `maybe`.";
  if (wraps(expected, Base.Maybe, actual)) return "Is a `Just` missing?";
  if (wraps(actual, LIST, expected) || wraps(expected, LIST, actual)) {
    const isText = found === Prim.Char || wanted === Prim.Char;
    return isText
      ? "A `Char` is one character, such as 'a', and a `String` is a list of them, such as \"a\"."
      : "One is a list, and the other a single element.";
  }
  if (WHOLE_NUMBERS.includes(found) && isNumber(wanted))
    return "Numbers are never converted silently: use `fromIntegral`.";
  if (FRACTIONS.includes(found) && WHOLE_NUMBERS.includes(wanted)) return "`round` and `truncate` give whole numbers.";
  if (isNumber(found) && isEqual(expected, STRING)) return "`show` turns a number into a string.";
  return isNumber(wanted) && isEqual(actual, STRING) ? "`read` turns a string into a number." : undefined;
}

/** `int` in a signature is a variable like any other. */
export function misspeltTypeHint({ name }: Rigid): string | undefined {
  const meant = FAMILIAR_TYPES.find((type) => type.toLowerCase() === displayName(name));
  return meant && `With its small first letter, ${quoteName(name)} is a type variable. Did you mean ${meant}?`;
}

export function missingInstanceHint(
  className: string,
  type: Term,
  isOwn: (name: string) => boolean,
): string | undefined {
  const name = nameOf(type);
  if (name === ARROW) return "If no function was meant, an argument is missing or extra.";
  if (name === Prim.IO)
    return "An action is not a value. In a `do` block, `<-` runs an action and `let` names a value.";
  if (className === Numbers.Fractional && WHOLE_NUMBERS.includes(name)) {
    return "Whole numbers are divided with `div`, or converted first with `fromIntegral`.";
  }
  if (className === Numbers.Floating && WHOLE_NUMBERS.includes(name))
    return "Convert the number first with `fromIntegral`.";
  if (className === Numbers.Integral && FRACTIONS.includes(name))
    return "A whole number is needed: `round` gives one, and `**` takes any power.";
  if (className === Numbers.Num && isEqual(type, STRING))
    return "A string is not a number: `++` joins strings, `read` parses one, and `show` makes one.";
  const isOwnType = name !== undefined && isOwn(name);
  if (className === Numbers.Num && !isOwnType) return "That is not a type of number.";
  return DERIVABLE.includes(className) && isOwnType
    ? `Add \`deriving ${displayName(className)}\` to the declaration of ${quoteName(name)}, or write an instance.`
    : undefined;
}
