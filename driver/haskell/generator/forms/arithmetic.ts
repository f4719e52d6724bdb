/** Arithmetic that is determined, or small, only with its operands held in range. */
import { app, type Code, evident, hs, imports, infix, MAY_FAIL, needing, negated, type Phrase } from "../code.ts";
import { type Form, form } from "../form.ts";
import type { Scope } from "../scope.ts";
import { DOUBLE, FLOAT, INT, SIZED, WORD } from "../standard-types.ts";
import { instancesFor, pinned } from "../types.ts";

/** An Int from 0 to `most`, which no shrinking can take out of that range. */
export function bounded(scope: Scope, most: number): Code {
  if (scope.dice.chance(0.5)) return String(scope.dice.between(0, most));
  return hs`(mod ${pinned(scope.smaller().term(INT))} ${String(most + 1)})`;
}

export const arithmetic: readonly Form[] = [
  form("Num a => a", 3, "Negate", (scope, type) => needing(negated(scope.term(type)), instancesFor(type, "Num"))),

  form("Integral a => a", 4, "Prim fold-constants speculate", (scope, type) => {
    const operator = scope.dice.pick(["`div`", "`mod`", "`quot`", "`rem`"]);
    const fixity = { precedence: 7, associativity: "infixl" } as const;
    const division = (leaves: Scope): Phrase => infix(leaves.term(type), operator, fixity, leaves.term(type));
    return needing(division(scope.inner({ size: 0 })), MAY_FAIL);
  }),

  form("Num a, Small a => a", 1, "Prim", (scope, type) =>
    needing(app`(^) ${scope.term(type)} ${bounded(scope, 4)}`, instancesFor(type, "Num")),
  ),

  form("Bits a => a", 1, "Prim", (scope, type) => {
    const shift = scope.dice.pick(["shiftL", "shiftR"]);
    return app`${shift} ${scope.term(type)} ${bounded(scope, 70)}${imports("Data.Bits")}`;
  }),

  // Clamping also gets rid of NaN, whose rounding is not defined.
  form("Int", 1, "Prim", (scope) => {
    const rounding = scope.dice.pick(["round", "truncate", "floor", "ceiling"]);
    return app`${rounding} (max (-1e9) (min 1e9 ${pinned(scope.term(scope.dice.pick([DOUBLE, FLOAT])))}))`;
  }),

  form("Integral a => a", 1, "Prim drop-conversions check-conversions", (scope, type) => {
    const from = scope.dice.pick([type, type, INT, WORD, ...SIZED]);
    return app`fromIntegral ${pinned(scope.term(from))}`;
  }),

  form("[Char]", 1, "derive-show", (scope) => {
    const type = scope.type("Show");
    const precedence = String(scope.dice.between(0, 11));
    return evident(app`showsPrec ${precedence} ${pinned(scope.term(type))} ""${instancesFor(type, "Show")}`);
  }),
];
