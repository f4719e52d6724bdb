/** Probes that show when work is repeated, and the shapes of code that tempt an optimiser to repeat it. */
import { variable } from "../calls.ts";
import {
  app,
  atom,
  bare,
  binder,
  extension,
  hs,
  items,
  type Name,
  open,
  type Phrase,
  SHARED,
  typed,
  use,
  want,
} from "../code.ts";
import { type Form, form } from "../form.ts";
import { inlinePragma, someHome } from "../functions.ts";
import { ONCE, printed } from "../observe.ts";
import type { Scope } from "../scope.ts";
import { ACTION, functionOf } from "../standard-types.ts";
import { argumentOf, instancesFor, pinned, type Type } from "../types.ts";

function probed(scope: Scope, term: Phrase): Phrase {
  const probe = app`${use(ONCE)} ${String(scope.draft.nextNumber())} ${term}${want(SHARED)}`;
  return term.typing ? typed(term.typing.type, probe) : probe;
}

export function perhapsProbed(scope: Scope, term: Phrase, probability = 0.15): Phrase {
  return scope.isShared && scope.dice.chance(probability) ? probed(scope, term) : term;
}

const SHARING = `Let Lambda App inline-once inline-calls reduce-beta raise-arity sink-lets float-lets float-to-top known-case
  analyse-occurrences saturate-calls saturate-constructors split-pattern-bindings remove-lazy-patterns lift-lambdas`;

function sharing(signature: string, weight: number, make: (scope: Scope, type: Type) => Phrase): Form {
  return form(signature, weight, SHARING, (scope, type) => (scope.isShared ? make(scope, type) : undefined));
}

/** Names a probed term in one of the ways that share it, and uses it in `body`. */
function naming(scope: Scope, type: Type, body: (value: Phrase) => Phrase): Phrase {
  const name: Name = scope.draft.uniqueName("s", "local");
  const [probe, inside] = [pinned(probed(scope, scope.term(type))), bare(body(variable(name, type)))];
  return scope.dice.pick([
    open`let { ${binder(name)} = ${bare(probe)} } in ${inside}`,
    open`let { ${binder(name)} = ${bare(probe)} } in ${inside}`,
    app`(\\${binder(name)} -> ${inside}) ${probe}`,
    open`case (${bare(probe)}, ()) of { (${binder(name)}, _) -> ${inside} }`,
    open`case (${bare(probe)}, ()) of { ~(${binder(name)}, _) -> ${inside} }`,
    open`let { (${binder(name)}, _) = (${bare(probe)}, ()) } in ${inside}`,
  ]);
}

/** Names `value`, perhaps as what a function returns for one argument, and uses the name. */
function reused(scope: Scope, type: Type, value: (home: Scope) => Phrase, body: (value: Phrase) => Phrase): Phrase {
  const { home, name, around } = someHome(scope, type);
  const [maker, made] = [name("make"), scope.draft.uniqueName("made", "local")];
  // The maker is called just once, so its body is as shared as its call.
  const parameter = scope.dice.chance(0.5) ? hs` ${binder(scope.draft.uniqueName("w", "local"))}` : "";
  const equation = hs`${binder(maker)}${parameter} = ${bare(pinned(typed(type, value(home.inner({ isShared: true })))))}`;
  const call = hs`${use(maker)}${parameter && " ()"}${want(SHARED)}`;
  const using = open`let { ${binder(made)} = ${call} } in ${bare(body(variable(made, type)))}`;
  return around(maker, items(equation, inlinePragma(scope, maker)), using);
}

/** Its type is inferred, so it mentions itself at one type only, and that mention is the very same list. */
const overloadedStream = form("Num a => [a]", 1, "share-recursive-values insert-dictionaries", (scope, type) => {
  if (!scope.isShared) return undefined;
  const { name, around } = someHome(scope, type);
  const stream = name("xs");
  const needs = hs`${extension("NoMonomorphismRestriction")}${instancesFor(argumentOf(type), "Num")}${want(SHARED)}`;
  const equation = hs`${binder(stream)} = ${bare(probed(scope, atom`1`))} : map (* 2) ${use(stream)}`;
  return around(stream, equation, app`take 4 ${use(stream)}${needs}`);
});

export const sharingForms: readonly Form[] = [
  overloadedStream,

  sharing("a", 0.7, (scope, type) => probed(scope, scope.term(type))),

  sharing("(a, a)", 8, (scope, type) =>
    naming(scope, argumentOf(type), (value) => atom`(${bare(value)}, ${bare(value)})`),
  ),

  // Work that is done before a lambda must not move inside it.
  sharing("[a]", 4, (scope, type) => {
    const [parameter, result] = [scope.topLevel().type(), argumentOf(type)];
    const closure = (home: Scope): Phrase =>
      naming(home, result, (value) => scope.dice.pick([open`\\_ -> ${bare(value)}`, app`const ${value}`]));
    const calls = (made: Phrase): Phrase => atom`[${made} ${scope.term(parameter)}, ${made} ${scope.term(parameter)}]`;
    return reused(scope, functionOf([parameter], result), closure, calls);
  }),

  // Nor may it move inside an action, which can run twice.
  sharing("IO ()", 25, (scope) => {
    const action = (home: Scope): Phrase =>
      naming(home, home.type("Show"), (value) => open`${pinned(home.term(ACTION))} >> ${bare(printed(value))}`);
    return reused(scope, ACTION, action, (made) => open`${made} >> ${made}`);
  }),
];
