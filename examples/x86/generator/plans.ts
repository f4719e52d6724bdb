/** A plan has the shape of a program, and no names or types: `pick` stands for one among whichever fit. */
import fc from "fast-check";

export type Type = "int" | "bool";

export interface ExprPlan {
  readonly form: "constant" | "variable" | "unary" | "binary" | "conditional" | "call" | "read";
  readonly pick: number;
  readonly value: bigint;
  readonly parts: readonly ExprPlan[];
}

export interface StatementPlan {
  readonly form: "print" | "let" | "assign" | "call" | "if" | "for" | "while" | "leave";
  readonly pick: number;
  readonly expr: ExprPlan;
  readonly first: readonly StatementPlan[];
  readonly second: readonly StatementPlan[];
}

export interface FunctionPlan {
  readonly params: readonly Type[];
  readonly result: Type | undefined;
  readonly recurs: boolean;
  readonly body: readonly StatementPlan[];
  readonly last: ExprPlan;
}

/** It shrinks towards the first. */
function weighted<const Form extends string>(...weights: readonly [Form, number][]): fc.Arbitrary<Form> {
  return fc.constantFrom(...weights.flatMap(([form, weight]) => Array.from({ length: weight }, () => form)));
}

const pick = fc.nat(255);
const EDGES = [-1n, 2n ** 31n - 1n, 2n ** 31n, -(2n ** 31n), -(2n ** 31n) - 1n, 2n ** 63n - 1n, -(2n ** 63n)];
const value = fc.oneof(
  { withCrossShrink: true },
  { arbitrary: fc.bigInt(-3n, 20n), weight: 4 },
  { arbitrary: fc.constantFrom(...EDGES), weight: 1 },
);

function exprPlan(depth: number): fc.Arbitrary<ExprPlan> {
  const leaf = fc.record({
    form: weighted(["constant", 30], ["variable", 69], ["read", 1]),
    pick,
    value,
    parts: fc.constant([]),
  });
  if (depth === 0) return leaf;
  const form = weighted(["binary", 6], ["unary", 1], ["conditional", 1], ["call", 3]);
  const branch = fc.record({ form, pick, value, parts: fc.array(exprPlan(depth - 1), { maxLength: 3 }) });
  return fc.oneof({ withCrossShrink: true }, { arbitrary: leaf, weight: 1 }, { arbitrary: branch, weight: 2 });
}

function blockPlan(depth: number): fc.Arbitrary<StatementPlan[]> {
  const inner = depth === 0 ? fc.constant([]) : blockPlan(depth - 1);
  const nests = Math.min(depth, 1);
  const form = weighted(
    ["print", 3],
    ["let", 6],
    ["assign", 4],
    ["call", 2],
    ["leave", 1],
    ["if", 2 * nests],
    ["for", nests],
    ["while", nests],
  );
  return fc.array(fc.record({ form, pick, expr: exprPlan(3), first: inner, second: inner }), {
    maxLength: 2 + 4 * depth,
    size: "max",
  });
}

const type = weighted(["int", 3], ["bool", 1]);
export const functionPlan = fc.record({
  params: fc.array(type, { maxLength: 9 }),
  result: fc.option(type, { nil: undefined }),
  recurs: fc.boolean(),
  body: blockPlan(2),
  last: exprPlan(2),
});
