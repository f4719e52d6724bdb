/** The simplest terms of each type: where growing stops, and where shrinking ends. */
import { app, atom, bare, evident, negated, open, type Phrase, typed, UNDEFINED } from "./code.ts";
import { CHAR, FUNCTION, IO, LIST } from "./standard-types.ts";
import { argumentOf, construct, constructorsOf, instancesFor, isIn, mentions, type Type } from "./types.ts";

export function simplestTerms(type: Type): Phrase[] {
  return shapesOf(type).map((shape) => typed(type, shape));
}

/** A type variable may have no value but `undefined`. */
export function simplestTerm(type: Type): Phrase {
  return simplestTerms(type)[0] ?? typed(type, UNDEFINED);
}

function shapesOf(type: Type): Phrase[] {
  if (isIn(type, "Num")) {
    const number = (digit: string): Phrase => atom`${digit}${instancesFor(type, "Num")}`;
    return [number("0"), number("1"), number("2"), negated(number("1"))];
  }
  if (type.head === CHAR.head) return [evident(atom`'a'`)];
  if (type.head === LIST) return [atom`[]`, atom`[${bare(simplestTerm(argumentOf(type)))}]`];
  if (type.head === FUNCTION) return [open`\\_ -> ${bare(simplestTerm(argumentOf(type, 1)))}`];
  if (type.head === IO) return [app`return ${simplestTerm(argumentOf(type))}`];
  return constructorsOf(type)
    .filter(({ fields }, index) => index === 0 || !fields.some((field) => mentions(field.type, type.head)))
    .map((variant) => {
      const fields = variant.fields.map((field) => simplestTerm(field.type));
      return evident(construct(variant, fields), type.args.length === 0);
    });
}
