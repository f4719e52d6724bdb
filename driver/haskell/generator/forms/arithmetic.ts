/** Arithmetic that is determined, or small, only with its operands held in range. */
import {
  app,
  atom,
  bare,
  binder,
  type Code,
  evident,
  extension,
  hs,
  imports,
  MAY_FAIL,
  needing,
  negated,
  open,
  optional,
  typed,
  use,
} from "../code.ts";
import { type Form, form } from "../form.ts";
import { opaque } from "../observe.ts";
import type { Scope } from "../scope.ts";
import { DOUBLE, FLOAT, INT, SIZED, WORD } from "../standard-types.ts";
import { argumentOf, instancesFor, pinned } from "../types.ts";

/** An Int from 0 to `most`, which no shrinking can take out of that range. */
export function bounded(scope: Scope, most: number): Code {
  if (scope.dice.chance(0.5)) return String(scope.dice.between(0, most));
  return optional(hs`(mod ${pinned(scope.smaller().term(INT))} ${String(most + 1)})`, String(Math.min(most, 2)));
}

/** Cheap arithmetic on a number that is already evaluated, in a field that nothing may ever need. */
const cheapField = form("Integral a => (a, b)", 4, "speculate", (scope, type) => {
  const [inner, number] = [scope.inner({ size: 0 }), argumentOf(type)];
  const name = scope.draft.uniqueName("n", "local");
  inner.add(name, number);
  const operator = scope.dice.pick(["+", "-", "*", "`div`", "`rem`"]);
  const field = typed(
    number,
    open`${inner.term(number)} ${operator} ${use(name)}${operator.length > 1 ? MAY_FAIL : ""}`,
  );
  const pair = typed(type, atom`(${bare(field)}, ${bare(inner.term(argumentOf(type, 1)))})`);
  const scrutinee = bare(pinned(opaque(scope.term(number))));
  return open`case ${scrutinee} of { !${binder(name)} -> ${bare(opaque(pair))} }${extension("BangPatterns")}`;
});

export const arithmetic: readonly Form[] = [
  cheapField,

  form("Num a => a", 3, "Negate", (scope, type) => needing(negated(scope.term(type)), instancesFor(type, "Num"))),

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
