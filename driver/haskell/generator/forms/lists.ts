/** Ranges, comprehensions, and pipelines of the kind that fuse. No list is endless, except directly under `take`. */
import {
  app,
  atom,
  bare,
  type Code,
  closed,
  commas,
  evident,
  hs,
  imports,
  needing,
  optional,
  type Phrase,
  typed,
} from "../code.ts";
import { type Form, form } from "../form.ts";
import type { Scope } from "../scope.ts";
import { ACTION, BOOL, functionOf, INT, listOf } from "../standard-types.ts";
import { argumentOf, instancesFor, isIn, pinned, type Type } from "../types.ts";
import { foldStep } from "./accumulators.ts";
import { bounded } from "./arithmetic.ts";

function shortRange({ dice }: Scope): Phrase {
  const number = (): string => String(dice.between(-2, 5));
  return dice.chance(0.7)
    ? atom`[${number()} .. ${number()}]`
    : atom`[${dice.pick(["0, 2", "5, 3", "1, 0", "-1, 2"])} .. ${number()}]`;
}

function comprehension(scope: Scope, element: Type): Phrase {
  let inner = scope;
  const generator = (): Code => {
    const type = inner.type();
    const source = pinned(producer(inner.smaller(), type));
    inner = inner.repeated();
    return hs`${bare(inner.dice.chance(0.7) ? inner.totalPattern(type) : inner.pattern(type))} <- ${closed(source)}`;
  };
  const binding = (): Code => {
    inner = inner.inner();
    return hs`let ${inner.bindings()}`;
  };
  const test = (): Code => closed(inner.term(BOOL));
  const first = scope.dice.chance(0.9) ? generator() : test();
  const others = scope.dice.several(0, 2, () => optional(scope.dice.oneOf(generator, binding, test, test)));
  return atom`[${closed(inner.term(element))} | ${commas([first, ...others])}]`;
}

/** A list that is built where a fold can see it. */
export function producer(scope: Scope, element: Type): Phrase {
  const inner = scope.smaller();
  const source = (type: Type): Code => pinned(producer(inner, type));
  const calling = (parameters: readonly Type[], result: Type): Phrase => scope.term(functionOf(parameters, result));
  const [a, b] = [inner.type(), inner.type()];
  const starts = [
    () => scope.term(listOf(element)),
    ...(isIn(element, "Integral")
      ? [() => shortRange(scope), () => atom`[1 .. fromIntegral ${bounded(scope, 4)}]`]
      : []),
  ];
  const stages = [
    () => app`map ${calling([a], element)} ${source(a)}`,
    () => app`filter ${calling([element], BOOL)} ${source(element)}`,
    () => app`zipWith ${calling([a, b], element)} ${source(a)} ${source(b)}`,
    () => app`zipWith ${calling([INT, a], element)} [0 :: Int ..] ${source(a)}`,
    () => app`concatMap ${calling([a], listOf(element))} ${source(a)}`,
    () => app`(++) ${source(element)} ${source(element)}`,
    () => comprehension(inner, element),
  ];
  return typed(listOf(element), scope.dice.oneOf(...(scope.size > 0 && scope.dice.chance(0.7) ? stages : starts)));
}

const FUSION = "fuse-lists expand-loops";

const fold = form("a", 3, FUSION, (scope, type) => {
  const element = scope.type();
  const name = scope.dice.pick(["foldr", "foldr", "foldl", "foldl'"].slice(0, isIn(type, "Forceable") ? 4 : 3));
  const step = foldStep(scope, type, element, name === "foldr" ? "last" : "first");
  const source = pinned(producer(scope, element));
  return app`${name} ${step} ${scope.term(type)} ${source}${name === "foldl'" ? imports("Data.List") : ""}`;
});

function consumer(signature: string, names: readonly string[]): Form {
  return form(signature, 3, FUSION, (scope, type) =>
    needing(app`${scope.dice.pick(names)} ${pinned(producer(scope, type))}`, instancesFor(type, "Num")),
  );
}

const range = form("Enum a => [a]", 8, "Range expand-lists derive-enum", (scope, type) => {
  const end = (): Code => closed(scope.smaller().term(argumentOf(type)));
  const next = scope.dice.chance(0.4) ? hs`, ${end()}` : "";
  const last = scope.dice.chance(0.7) ? hs` ${end()}` : "";
  return app`take 4 [${end()}${next} ..${last}]${instancesFor(argumentOf(type), "Enum")}`;
});

export const lists: readonly Form[] = [
  range,
  form("Integral a => [a]", 8, "Range check-ranges", shortRange),
  form(
    "RealFloat a => [a]",
    4,
    "Range",
    ({ dice }) => atom`[${dice.pick(["1.0 .. 3.5", "0.5, 1.0 .. 2.2", "2.0, 1.5 .. 0.3"])}]`,
  ),
  form("[a]", 14, "Comprehension fuse-lists", (scope, type) => comprehension(scope, argumentOf(type))),
  form("[a]", 8, FUSION, (scope, type) => producer(scope, argumentOf(type))),
  form("[a]", 2, "", (scope, type) => app`replicate ${bounded(scope, 3)} ${scope.term(argumentOf(type))}`),
  fold,
  consumer("Num a, Small a => a", ["sum", "sum", "product"]),
  consumer("Bool", ["and", "or"]),
  form("Int", 2, FUSION, (scope) => evident(app`length ${pinned(producer(scope, scope.type()))}`)),
  form("IO ()", 12, FUSION, (scope) => {
    const element = scope.type();
    return app`mapM_ ${pinned(scope.term(functionOf([element], ACTION)))} ${pinned(producer(scope, element))}`;
  }),
];
