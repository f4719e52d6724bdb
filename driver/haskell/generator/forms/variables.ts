/** Variables and calls of them. */
import { callsOf, callTo, plainCall, variable } from "../calls.ts";
import { bare, binder, definition, hs, items, optional, type Phrase, use } from "../code.ts";
import { type Form, form } from "../form.ts";
import { inlinePragma } from "../functions.ts";
import { opaque } from "../observe.ts";
import type { Scope, Value } from "../scope.ts";
import { PAIR } from "../standard-types.ts";
import { isGround, pinned, signature, type Type, typeOf } from "../types.ts";

function callsAmong(valuesOf: (scope: Scope) => readonly Value[], takesArguments: boolean): Form["make"] {
  return (scope, type) => {
    const calls = callsOf(valuesOf(scope), type).filter(({ count }) => count > 0 === takesArguments);
    const call = scope.dice.pickIfAny(calls);
    return call && plainCall(scope, call);
  };
}

const locals = (scope: Scope): readonly Value[] => scope.locals;
const globals = (scope: Scope): readonly Value[] => scope.draft.values;

const constant = form("a", 2, "Define localise-constants float-to-top", (scope, type) => {
  if (!isGround(type)) return undefined;
  const name = scope.draft.uniqueName("c");
  const term = scope.topLevel().inner({ isShared: true }).term(type);
  const equation = hs`${binder(name)} = ${bare(pinned(term))}`;
  const lines = items(optional(signature(use(name), type)), equation, inlinePragma(scope, name));
  scope.draft.declare(name, definition(name, lines));
  const value = { name, type, variables: [] };
  scope.draft.values.push(value);
  return callTo(scope, value, type);
});

const topLevelPattern = form(
  "a",
  0.7,
  "PatternEquation split-pattern-bindings unrestrict-pattern-bindings",
  (scope, type) => {
    if (!isGround(type)) return undefined;
    const top = scope.topLevel().inner({ isShared: true });
    const [name, whole] = [scope.draft.uniqueName("c"), typeOf(PAIR, type, top.type())];
    const other = scope.dice.pick(["_", binder(scope.draft.uniqueName("c"))]);
    scope.draft.declare(name, hs`(${binder(name)}, ${other}) = ${bare(pinned(top.term(whole)))}`);
    return variable(name, type);
  },
);

const hidden = (scope: Scope, type: Type): Phrase => opaque(scope.term(type));

export const variableLeaves: readonly Form[] = [
  form("a", 1.5, "optimise emit", hidden),
  form("a", 60, "", callsAmong(locals, false)),
  form("a", 4, "", callsAmong(globals, false)),
];

export const variables: readonly Form[] = [
  form("a", 25, "", callsAmong(locals, false)),
  form("a", 60, "App", callsAmong(locals, true)),
  form("a", 12, "App inline-calls", callsAmong(globals, true)),
  form("a", 3, "optimise emit", hidden),
  constant,
  topLevelPattern,
];
