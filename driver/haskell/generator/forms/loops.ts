/** Recursion. Each loop counts down or walks a list, and calls itself at most once on each path. */
import { variable } from "../calls.ts";
import {
  app,
  applied,
  atom,
  bare,
  binder,
  type Code,
  closed,
  commas,
  extension,
  hs,
  items,
  joined,
  type Name,
  open,
  optional,
  type Phrase,
  typed,
  use,
} from "../code.ts";
import { type Form, form } from "../form.ts";
import { someHome } from "../functions.ts";
import type { Scope } from "../scope.ts";
import { BOOL, functionOf, INT, listOf, PAIR, TRIPLE } from "../standard-types.ts";
import { argumentOf, isIn, pinned, signature, type Type } from "../types.ts";
import { type Accumulator, accumulator, extended, nextValue } from "./accumulators.ts";
import { bounded } from "./arithmetic.ts";

/** What makes a loop end. */
interface Driver {
  readonly type: Type;
  /** The first parameter of the equation that stops, and of the one that goes on. */
  readonly stop: string;
  readonly goOn: (scope: Scope) => { pattern: Code; next: Code };
  readonly start: (scope: Scope) => Code;
}

function counter(start: Driver["start"]): Driver {
  const goOn: Driver["goOn"] = (scope) => {
    const name = scope.draft.uniqueName("n", "local");
    scope.add(name, INT);
    return { pattern: binder(name), next: hs`(${use(name)} - 1)` };
  };
  return { type: INT, stop: "0", goOn, start };
}

function walker(element: Type): Driver {
  const goOn: Driver["goOn"] = (scope) => {
    const rest = scope.draft.uniqueName("xs", "local");
    return { pattern: hs`(${scope.totalPattern(element)} : ${binder(rest)})`, next: use(rest) };
  };
  return { type: listOf(element), stop: "[]", goOn, start: (scope) => scope.term(listOf(element)) };
}

function parametersOf(scope: Scope, carried: readonly Accumulator[]): Code[] {
  return carried.map(({ name, type }) => {
    const isStrict = isIn(type, "Forceable") && scope.dice.chance(0.2);
    return hs`${isStrict ? optional(hs`!${extension("BangPatterns")}`) : ""}${binder(name)}`;
  });
}

/** A tuple is carried as its components, so that the result shows every one of them. */
function carriedTypes(scope: Scope, type: Type): readonly Type[] {
  if ((type.head === PAIR || type.head === TRIPLE) && scope.dice.chance(0.8)) return type.args;
  return [type, ...scope.dice.several(0, 3, () => (scope.dice.chance(0.6) ? type : scope.type()))];
}

function lastEquation(home: Scope, name: Name, driver: Driver, types: readonly Type[], result: Type): Code {
  const scope = home.inner();
  const carried = types.map((type) => accumulator(scope, type));
  const values = carried.map((each) => variable(each.name, each.type));
  const [first = scope.term(result)] = values;
  const whole = types === result.args ? typed(result, atom`(${commas(values.map(bare))})`) : first;
  const body = scope.dice.chance(0.75) ? whole : scope.term(result);
  return hs`${binder(name)} ${joined(" ", [driver.stop, ...parametersOf(scope, carried)])} = ${bare(body)}`;
}

function lapEquation(
  home: Scope,
  name: Name,
  callee: Name,
  driver: Driver,
  types: readonly Type[],
  result: Type,
): Code {
  const scope = home.inner();
  const { pattern, next } = driver.goOn(scope);
  const carried = types.map((type) => accumulator(scope, type));
  const again = (): Phrase =>
    typed(result, applied(use(callee), [next, ...carried.map((each) => nextValue(scope, each))]));
  const afterwards = (): Phrase => {
    const inner = scope.inner();
    const returned = accumulator(inner, result);
    return open`let { ${binder(returned.name)} = ${bare(again())} } in ${bare(nextValue(inner, returned))}`;
  };
  const lap = (): Code =>
    bare(scope.dice.oneOf(again, again, again, () => extended(scope, result, again()), afterwards));
  const other = (): Code => (scope.dice.chance(0.7) ? lap() : bare(scope.term(result)));
  const body = scope.dice.chance(0.7)
    ? hs`= ${lap()}`
    : hs`${optional(hs`| ${closed(scope.term(BOOL))} = ${other()} `)}| otherwise = ${lap()}`;
  return hs`${binder(name)} ${joined(" ", [pattern, ...parametersOf(scope, carried)])} ${body}`;
}

function loop(scope: Scope, result: Type, members: number, driverOf: (home: Scope) => Driver): Phrase {
  const { home, name, around } = someHome(scope.smaller(), result);
  const [driver, types] = [driverOf(home), carriedTypes(home, result)];
  const entry = name("go");
  const names = [entry, ...Array.from({ length: members - 1 }, () => name("go"))];
  const declarations = items(
    signature(commas(names.map(use)), functionOf([driver.type, ...types], result)),
    ...names.flatMap((each, index) => [
      // Inlining one into the other would make them a plain loop.
      members > 1 && scope.dice.chance(0.7) ? optional(hs`{-# NOINLINE ${use(each)} #-}`) : "",
      lastEquation(home, each, driver, types, result),
      lapEquation(home, each, names[index + 1] ?? entry, driver, types, result),
    ]),
  );
  const starts = types.map((type) => scope.smaller().term(type));
  return around(entry, declarations, typed(result, applied(use(entry), [driver.start(scope), ...starts])));
}

const LOOP = "LetRec Repeat loopify analyse-demand evaluate-early worker-wrapper choose-loop-breakers lift-lambdas";
const MUTUAL = "LetRec Bounce bounce-tail-calls sort-bindings separate-locals nest-bindings choose-loop-breakers";
const fewLaps = (): Driver => counter((scope) => bounded(scope, 5));

/** Enough laps to pass through the trampoline. Only where it runs once, and with steps that are leaves. */
const longLoop = form("Small a => a", 0.7, `${LOOP} ${MUTUAL}`, (scope, type) => {
  const manyLaps = (): Driver => counter(() => optional("150", "3"));
  return scope.isShared ? loop(scope.inner({ size: 0 }), type, scope.dice.between(1, 2), manyLaps) : undefined;
});

/** A list that is defined in terms of itself. */
const stream = form("Small a => [a]", 3, "LetRec Allocate nest-bindings", (scope, type) => {
  const element = argumentOf(type);
  const name = scope.draft.uniqueName("xs", "local");
  const tail = scope.dice.oneOf<Code>(
    () => use(name),
    () => hs`map ${scope.term(functionOf([element], element))} ${use(name)}`,
    () =>
      hs`${scope.term(element)} : zipWith ${scope.term(functionOf([element, element], element))} ${use(name)} (drop 1 ${use(name)})`,
  );
  return open`let { ${binder(name)} = ${pinned(scope.term(element))} : ${tail} } in take 5 ${use(name)}`;
});

export const loops: readonly Form[] = [
  form("a", 2.5, LOOP, (scope, type) => loop(scope, type, 1, fewLaps)),
  form("(a, b)", 6, LOOP, (scope, type) => loop(scope, type, 1, fewLaps)),
  form("(a, a, a)", 6, LOOP, (scope, type) => loop(scope, type, 1, fewLaps)),
  form("a", 2, `${LOOP} release-arguments clear-dead-variables`, (scope, type) =>
    loop(scope, type, 1, (home) => walker(home.type())),
  ),
  form("a", 0.7, MUTUAL, (scope, type) => loop(scope, type, 2, fewLaps)),
  longLoop,
  stream,
  form("Small a => [a]", 2, "", (scope, type) => {
    const element = argumentOf(type);
    return app`take 4 (iterate ${scope.term(functionOf([element], element))} ${scope.term(element)})`;
  }),
];
