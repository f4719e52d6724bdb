/** Lambdas, named functions, and closures. */
import { callTo, variable } from "../calls.ts";
import { rows } from "../clauses.ts";
import {
  app,
  applied,
  asPrefix,
  atom,
  bare,
  binder,
  commas,
  extension,
  hs,
  items,
  joined,
  MAY_FAIL,
  open,
  optional,
  type Phrase,
  typed,
  use,
} from "../code.ts";
import { type Form, form } from "../form.ts";
import { equations, inlinePragma, someHome } from "../functions.ts";
import type { Scope } from "../scope.ts";
import { functionOf, parametersOf, resultAfter } from "../standard-types.ts";
import { argumentOf, pinned, signature, type Type } from "../types.ts";

export function lambda(scope: Scope, type: Type, arity = scope.dice.between(1, parametersOf(type).length)): Phrase {
  const inner = scope.repeated();
  const isTotal = scope.dice.chance(0.95);
  const patterns = parametersOf(type)
    .slice(0, arity)
    .map((parameter) => (isTotal ? inner.totalPattern(parameter) : inner.pattern(parameter)));
  const body = inner.term(resultAfter(arity, type));
  return typed(type, open`\\${joined(" ", patterns)} -> ${bare(body)}${isTotal ? "" : MAY_FAIL}`);
}

const lambdaCase = form("a -> b", 10, "LambdaCase", (scope, type) => {
  const alternatives = rows(scope.repeated(), {
    parameters: [argumentOf(type)],
    result: argumentOf(type, 1),
    arrow: "->",
    write: ({ patterns, rest }) => hs`${commas(patterns.map(bare))} ${rest}`,
  });
  return open`\\case ${scope.block(alternatives)}${extension("LambdaCase")}`;
});

const redex = form("a", 3, "Lambda App reduce-beta Apply", (scope, type) => {
  const parameters = scope.dice.several(1, 2, () => scope.type());
  const args = parameters.map((parameter) => pinned(scope.term(parameter)));
  return applied(scope.inner({ size: scope.size + 1 }).term(functionOf(parameters, type)), args);
});

const namedFunction = form(
  "a",
  8,
  "Equation Clause Call match inline-calls worker-wrapper lift-lambdas",
  (scope, type) => {
    const { home, isTopLevel, name, around } = someHome(scope, type);
    const parameters = scope.dice.several(1, 3, () => home.type());
    const value = { name: name("f"), type: functionOf(parameters, type), variables: [] };
    const declarations = items(
      signature(asPrefix(value.name), value.type),
      equations(home, value.name, parameters, type),
      inlinePragma(scope, value.name),
    );
    if (isTopLevel) scope.draft.values.push(value);
    return around(value.name, declarations, callTo(scope, value, type));
  },
);

/** One function at many arguments, which is what tries every row of a match. */
const table = form("[a]", 6, "Clause match inline-calls", (scope, type) => {
  const result = argumentOf(type);
  const { home, name, around } = someHome(scope, type);
  const parameters = scope.dice.several(1, 2, () => home.type());
  const value = { name: name("f"), type: functionOf(parameters, result), variables: [] };
  const declarations = items(
    signature(asPrefix(value.name), value.type),
    equations(home, value.name, parameters, result),
  );
  const calls = scope.dice.several(2, 4, () => optional(bare(callTo(scope.inner({ size: 1 }), value, result))));
  return around(value.name, declarations, typed(type, atom`[${commas(calls)}]`));
});

/** Closures hold a few variables in place and the rest elsewhere, and calls of many arguments take another path. */
const wideClosure = form(
  "[a]",
  2,
  "Closure Allocate Apply convert-closures lift-lambdas saturate-calls",
  (scope, type) => {
    const element = argumentOf(type);
    const { name, around } = someHome(scope, type);
    const maker = name("wide");
    const inner = scope.repeated();
    const names = scope.dice.several(4, 9, () => inner.name());
    const captured = scope.dice.shuffled(names).map((each) => optional(bare(variable(each, element))));
    const split = scope.dice.between(1, names.length);
    const [outer, later] = [names.slice(0, split).map(binder), [...names.slice(split).map(binder), "()"]];
    const equation = hs`${binder(maker)} ${joined(" ", outer)} = Just (\\${joined(" ", later)} -> [${commas(captured)}])`;
    const args = names.map(() => pinned(scope.inner({ size: 0, isShared: false }).term(element)));
    const [closure, made] = [scope.draft.uniqueName("k", "local"), applied(use(maker), args.slice(0, split))];
    const rest = joined(" ", [...args.slice(split), "()"]);
    const call = app`maybe [] (\\${binder(closure)} -> ${use(closure)} ${rest}) ${made}`;
    return around(maker, items(equation, inlinePragma(scope, maker)), call);
  },
);

export const lambdaLeaves: readonly Form[] = [form("a -> b", 30, "", (scope, type) => lambda(scope, type))];

export const lambdas: readonly Form[] = [
  form("a -> b", 60, "Lambda Closure raise-arity", (scope, type) => lambda(scope, type)),
  lambdaCase,
  redex,
  namedFunction,
  table,
  wideClosure,
];
