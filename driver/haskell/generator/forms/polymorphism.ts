/** Polymorphic and overloaded functions, with signatures, without, and as arguments. */
import { callTo } from "../calls.ts";
import {
  app,
  atom,
  bare,
  binder,
  type Code,
  commas,
  extension,
  hs,
  items,
  joined,
  type Name,
  typed,
  use,
} from "../code.ts";
import { type Form, form } from "../form.ts";
import { equations, inlinePragma, someHome } from "../functions.ts";
import type { Scope } from "../scope.ts";
import { functionOf, INT, listOf, MAYBE, PAIR } from "../standard-types.ts";
import { type Class, instancesFor, isIn, scopedVariable, type Type, typeOf, writeType } from "../types.ts";

/** A context as it is written, and all the classes that it implies. */
const CONTEXTS: readonly (readonly [written: readonly Class[], implied: readonly Class[]])[] = [
  [[], []],
  [["Eq"], []],
  [["Ord"], ["Eq"]],
  [["Show"], []],
  [["Eq", "Num"], []],
  [["Ord", "Num", "Show"], ["Eq"]],
  [["Integral"], ["Eq", "Ord", "Num", "Enum"]],
  [["Eq", "Fractional"], ["Num"]],
  [["Bounded", "Ord"], ["Eq"]],
];

export interface Quantified {
  readonly name: Name;
  readonly type: Type;
  readonly classes: readonly Class[];
  readonly written: readonly Class[];
  readonly constraints: readonly Code[];
}

/** A new type variable, which could stand for `instance` if one is given. */
export function quantified(scope: Scope, instance?: Type): Quantified {
  const [written, implied] = scope.dice.pick(
    CONTEXTS.filter(([some, more]) => !instance || isIn(instance, ...some, ...more)),
  );
  const name = { spelling: `t${scope.draft.nextNumber()}`, origin: "local" } as const;
  const classes = [...written, ...implied, "Forceable" as const];
  const constraints = written.map((each) => hs`${each} ${use(name)}`);
  return { name, type: typeOf(scopedVariable(name, classes)), classes, written, constraints };
}

export function forall(name: Name, constraints: readonly Code[]): Code {
  return hs`forall ${binder(name)}. ${joined(", ", constraints, ["(", ") => "])}${extension("ScopedTypeVariables")}`;
}

const OVERLOADING = "Forall types specialise select-methods inline-dictionaries share-dictionaries";

const polymorphicFunction = form("Forceable a => a", 5, OVERLOADING, (scope, type) => {
  const { home, isTopLevel, name, around } = someHome(scope, type);
  const isResult = scope.dice.chance(0.6);
  const variable = quantified(scope, isResult ? type : undefined);
  const a = variable.type;
  const holders = [a, a, listOf(a), typeOf(MAYBE, a), typeOf(PAIR, a, INT), functionOf([a], a), home.type()];
  const parameters = scope.dice.shuffled([a, ...scope.dice.several(0, 2, () => scope.dice.pick(holders))]);
  const result = isResult ? a : type;
  const value = { name: name("poly"), type: functionOf(parameters, result), variables: [a.head] };
  const declarations = items(
    hs`${use(value.name)} :: ${forall(variable.name, variable.constraints)}${bare(writeType(value.type))}`,
    equations(home, value.name, parameters, result),
    inlinePragma(scope, value.name),
  );
  if (isTopLevel) scope.draft.values.push(value);
  return around(value.name, declarations, callTo(scope, value, type));
});

/** One function at two types. With no signature it mentions no local, so that MonoLocalBinds lets it be general. */
const inferredOverloading = form(
  "Num a, Ord a, Num b, Ord b => (a, b)",
  10,
  `${OVERLOADING} specialise-locals`,
  (scope, type) => {
    const { name, around } = someHome(scope, type);
    const [f, g] = [name("f"), name("g")];
    const text = scope.dice.pick([
      hs`${binder(f)} a b = a * 2 - b`,
      hs`${binder(f)} a b = if a < b then b - a else a + 1`,
      hs`${binder(f)} a = foldr (\\b c -> b - c + a) 0 . replicate 3`,
      hs`${binder(f)} a b = ${use(g)} "ab" a where { ${binder(g)} [] c = c; ${use(g)} (_ : d) c = ${use(g)} d (c + b) }`,
    ]);
    const calls = type.args.map((each) => {
      const call = app`${use(f)} ${scope.term(each)} ${scope.term(each)}${instancesFor(each, "Num", "Ord")}`;
      return bare(typed(each, call));
    });
    return around(f, text, typed(type, atom`(${commas(calls)})`));
  },
);

const higherRank = form("Forceable a, Forceable b => (a, b)", 3, OVERLOADING, (scope, type) => {
  const { home, name, around } = someHome(scope, type);
  const [both, argument] = [name("both"), name("each")];
  const variable = quantified(
    scope,
    type.args.every((each) => isIn(each, "Eq", "Ord")) ? type : functionOf([type], type),
  );
  if (!type.args.every((each) => isIn(each, ...variable.classes))) return undefined;
  const a = variable.type;
  const scheme = hs`${forall(variable.name, variable.constraints)}${bare(writeType(functionOf([a, a], a)))}`;
  const pair = writeType(type);
  const declarations = items(
    hs`${use(both)} :: (${scheme}) -> ${pair} -> ${pair} -> ${pair}${extension("RankNTypes")}`,
    hs`${binder(both)} f (a, b) (c, d) = (f a c, f b d)${joined(
      "",
      type.args.map((each) => instancesFor(each, ...variable.classes)),
    )}`,
    hs`${use(argument)} :: ${scheme}`,
    equations(home, argument, [a, a], a),
  );
  return around(both, declarations, app`${use(both)} ${use(argument)} ${scope.term(type)} ${scope.term(type)}`);
});

export const polymorphism: readonly Form[] = [
  polymorphicFunction,
  inferredOverloading,
  higherRank,
  form("a", 1, "Annotated", (scope, type) => atom`(${scope.term(type)} :: ${bare(writeType(type))})`),
  form("a", 0.4, "TypeSynonym check-type-synonyms", (scope, type) => {
    const name = scope.draft.uniqueName("S");
    scope.draft.declare(name, hs`type ${binder(name)} a b = a`);
    return atom`(${scope.term(type)} :: ${use(name)} ${writeType(type)} ${writeType(scope.type())})`;
  }),
  form("a", 0.7, "ApplyType", (scope, type) => {
    const other = scope.type();
    const types = hs`@${writeType(type)} @${writeType(other)}${extension("TypeApplications")}`;
    return app`const ${types} ${scope.term(type)} ${scope.term(other)}`;
  }),
];
