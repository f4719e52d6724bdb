/** Bottoms, and places where they must stay unevaluated. */
import { app, bare, binder, hs, MAY_FAIL, open, type Phrase, typed, UNDEFINED } from "../code.ts";
import { type Form, form } from "../form.ts";
import type { Scope } from "../scope.ts";
import { isIn, pinned, type Type } from "../types.ts";

const LAZY = `Let PLazy PBang Field match-bangs analyse-demand evaluate-early speculate worker-wrapper make-wrappers
  inline-scrutinees name-arguments optimise`;

export function bottom({ dice }: Scope, type: Type): Phrase {
  const failures = [UNDEFINED, UNDEFINED, UNDEFINED, app`error "e"${MAY_FAIL}`, app`head []${MAY_FAIL}`];
  return typed(type, dice.pick(isIn(type, "Integral") ? [...failures, app`div 1 0${MAY_FAIL}`] : failures));
}

/** A bottom with a name, which the body may or may not come to need. */
const namedBottom = form("a", 2, LAZY, (scope, type) => {
  const inner = scope.inner();
  const [name, unneeded] = [inner.name(), scope.type()];
  inner.add(name, unneeded);
  return open`let ${scope.block([hs`${binder(name)} = ${bare(pinned(bottom(scope, unneeded)))}`])} in ${bare(inner.term(type))}`;
});

/** Evaluates a value only as far as its constructor, and so as far as its strict fields. */
const forced = form(
  "a",
  2,
  "expand-seq make-wrappers unbox-strict-fields erase-newtypes evaluate-early",
  (scope, type) => {
    const inner = scope.inner({ size: scope.size + 1 });
    return app`seq ${pinned(inner.term(scope.type("Forceable")))} ${scope.term(type)}`;
  },
);

/** Only these functions are defined, or not, however the compiler changes arities. */
const forcedFunction = form("a", 0.5, "expand-seq saturate-calls saturate-constructors raise-arity", (scope, type) => {
  const forced = scope.dice.pick([
    "(undefined :: () -> ())",
    "(\\() -> undefined)",
    "(const undefined)",
    "((,) undefined)",
    "(undefined . undefined)",
  ]);
  return app`seq ${forced} ${scope.term(type)}${MAY_FAIL}`;
});

export const bottomLeaves: readonly Form[] = [form("a", 0.8, LAZY, bottom)];
export const laziness: readonly Form[] = [form("a", 1, LAZY, bottom), namedBottom, forced, forcedFunction];
