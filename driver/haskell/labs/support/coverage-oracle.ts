/** The slow and obvious way to know what a match covers: run it, as the Report says, on every partial value. */

import { Base, Prim } from "../../../../ir/shared/known-names.ts";
import type { Type } from "../../../../ir/shared/type-syntax.ts";
import { splitTypeApp, substituteType } from "../../../../ir/shared/types.ts";
import type { Witness } from "../../../../passes/warn/coverage/witnesses.ts";
import { argumentName, DEEPEST_PATTERN, type Guard, LITERALS, type Match, type Pattern } from "./coverage-matches.ts";
import { constructorsAt, indexTypes } from "./coverage-types.ts";

/** `undefined` is Haskell's too. A number is named by its digits. */
export type Value = undefined | { readonly name: string; readonly fields: readonly Value[] };
type Outcome = "matches" | "fails" | "diverges";

const NEWTYPE = "M.Wrapped";

function product<T>(choices: readonly (readonly T[])[]): T[][] {
  return choices.reduce<T[][]>(
    (rows, options) => rows.flatMap((row) => options.map((option) => [...row, option])),
    [[]],
  );
}

/** Below `depth`, where no pattern looks, a value is cut off. A newtype is the value that it wraps. */
function valuesOf(type: Type, depth: number): Value[] {
  const { name, args } = splitTypeApp(type);
  if (depth === 0) return [undefined];
  if (name === Prim.Int) return [undefined, ...[...LITERALS, 99].map((n) => ({ name: String(n), fields: [] }))];
  if (name === NEWTYPE) return args.flatMap((inside) => valuesOf(inside, depth));
  const defined = constructorsAt(type)
    .filter(({ declared }) => declared.equalities.every((equality) => equality.type === args[0]))
    .flatMap(({ declared, fieldTypes }) => {
      const choices = fieldTypes.map((field, i) =>
        valuesOf(field, depth - 1).filter((value) => value || declared.fields[i]?.bang !== "strict"),
      );
      return product(choices).map((fields) => ({ name: declared.name, fields }));
    });
  return [undefined, ...defined];
}

/** Every list of arguments that the match could be given. */
export function argumentsOf({ types }: Match): Value[][] {
  const isIndexed = JSON.stringify(types).includes("TypeVar");
  return indexTypes.slice(0, isIndexed ? undefined : 1).flatMap((index) => {
    const instances = types.map((type) => substituteType(type, new Map([["i", index]])));
    return product(instances.map((type) => valuesOf(type, DEEPEST_PATTERN)));
  });
}

function inOrder<T>(items: readonly T[], attempt: (item: T, i: number) => Outcome): Outcome {
  return items.reduce<Outcome>((outcome, item, i) => (outcome === "matches" ? attempt(item, i) : outcome), "matches");
}

function match(pattern: Pattern, value: Value): Outcome {
  switch (pattern.tag) {
    case "PAs":
      return match(pattern.pattern, value);
    case "PBang":
      return value ? match(pattern.pattern, value) : "diverges";
    case "POverloaded":
      return !value ? "diverges" : "value" in pattern.value && pattern.value.value === value.name ? "matches" : "fails";
    case "PCon":
      if (pattern.name === NEWTYPE) return inOrder(pattern.args, (inside) => match(inside, value));
      if (!value) return "diverges";
      return pattern.name === value.name ? inOrder(pattern.args, (arg, i) => match(arg, value.fields[i])) : "fails";
    default:
      return "matches";
  }
}

/** The lines of the clauses that may be chosen, and the outcome if every unknown condition is false. */
export function run({ clauses }: Match, args: readonly Value[]): { chosen: number[]; outcome: Outcome } {
  const chosen: number[] = [];
  for (const [i, { patterns, alternatives }] of clauses.entries()) {
    const guards = alternatives.flatMap((alternative) => alternative.guards);
    const test = (guard: Guard): Outcome => {
      if (guard.tag !== "PatternGuard")
        return guard.tag === "Test" && guard.condition.tag === "Con" ? "fails" : "matches";
      const { scrutinee } = guard;
      return match(
        guard.pattern,
        args.find((_, n) => scrutinee.tag === "Var" && scrutinee.name === argumentName(i + 1, n)),
      );
    };
    const matched = inOrder(patterns, (pattern, column) => match(pattern, args[column]));
    const outcome = matched === "matches" ? inOrder(guards, test) : matched;
    if (outcome === "matches") chosen.push(i + 1);
    const isUnknown = guards.some(
      (guard) => guard.tag === "Test" && guard.condition.tag === "Var" && guard.condition.name !== Base.otherwise,
    );
    if (outcome === "diverges" || (outcome === "matches" && !isUnknown)) return { chosen, outcome };
  }
  return { chosen, outcome: "fails" };
}

export function isInstance(value: Value, witness: Witness): boolean {
  if (witness.kind === "other")
    return witness.than.length === 0 || (value !== undefined && !witness.than.includes(value.name));
  if (witness.kind === "literal") return value?.name === witness.text;
  if (witness.name === NEWTYPE) return witness.args.every((inside) => isInstance(value, inside));
  return value?.name === witness.name && witness.args.every((arg, i) => isInstance(value.fields[i], arg));
}
