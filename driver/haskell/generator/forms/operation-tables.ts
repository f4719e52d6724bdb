/** Many operations on literals in one list. They cost little to compile, and each is an observation. */
import { callsOf, fixityOf, plainCall } from "../calls.ts";
import {
  app,
  asOperator,
  atom,
  bare,
  commas,
  infix,
  needing,
  optional,
  type Phrase,
  type Slot,
  typed,
} from "../code.ts";
import { type Form, form } from "../form.ts";
import type { Scope, Value } from "../scope.ts";
import { functionOf, listOf } from "../standard-types.ts";
import { argumentOf, instancesFor, pinned, type Type } from "../types.ts";
import { comparisonValues, numberValues } from "./library.ts";

function listed(scope: Scope, type: Type, least: number, most: number, make: () => Phrase): Phrase {
  const elements = scope.dice.several(least, most, () => optional(bare(typed(type, make()))));
  return typed(listOf(type), atom`[${commas(elements)}]`);
}

/** The operands are in plain sight, so constants get folded. */
function onLiterals(values: readonly Value[]): Form["make"] {
  return (scope, type) => {
    const calls = callsOf(values, argumentOf(type)).filter(({ count }) => count > 0);
    const leaves = scope.inner({ size: 0 });
    return calls.length > 0
      ? listed(scope, argumentOf(type), 3, 8, () => plainCall(leaves, scope.dice.pick(calls)))
      : undefined;
  };
}

/** The operands come out of lists, so the operations are left for run time. */
function onEveryPair(scope: Scope, values: readonly Value[], operand: Type, result: Type): Phrase {
  const calls = callsOf(values, functionOf([operand, operand], result)).filter(({ count }) => count === 0);
  const operations = scope.dice
    .shuffled(calls)
    .slice(0, 4)
    .map(({ value }) => {
      const operation = infix(atom`a`, asOperator(value.name), fixityOf(value), atom`b`);
      const instances = instancesFor(operand, ...value.variables.flatMap(({ classes }) => classes));
      return optional(bare(needing(operation, instances, value.needs ?? "")));
    });
  const leaves = scope.inner({ size: 0, isShared: false });
  const operands = (): Slot => pinned(listed(scope, operand, 2, 3, () => leaves.term(operand)));
  return app`concat [[${commas(operations)}] | (a, b) <- (,) <$> ${operands()} <*> ${operands()}]`;
}

export const operationTables: readonly Form[] = [
  form("Num a => [a]", 3, "Prim Literal fold-constants speculate", onLiterals(numberValues)),
  form("[Bool]", 3, "Prim fold-constants", onLiterals(comparisonValues)),
  form("Num a => [a]", 4, "Prim Operation", (scope, type) =>
    onEveryPair(scope, numberValues, argumentOf(type), argumentOf(type)),
  ),
  form("[Bool]", 3, "Prim Operation", (scope, type) =>
    onEveryPair(scope, comparisonValues, scope.type("Ord"), argumentOf(type)),
  ),
];
