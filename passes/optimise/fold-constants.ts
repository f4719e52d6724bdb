/** Whole numbers are folded as BigInts, so that wrapping at 64 bits is exact. */

import { Core } from "../../ir/optimise/core.ts";
import { COMPARISONS } from "../../ir/optimise/support/primitives.ts";
import type { Expr, Lit } from "../../ir/optimise/support/syntax.ts";
import { isWhole } from "../../ir/shared/core/literal.ts";
import { definePass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";

type Operation = (a: bigint, b: bigint) => bigint | undefined;

const ARITHMETIC: Readonly<Record<string, Operation>> = {
  Add: (a, b) => a + b,
  Sub: (a, b) => a - b,
  Mul: (a, b) => a * b,
  Negate: (a) => -a,
  Quot: (a, b) => (b === 0n ? undefined : a / b),
  Rem: (a, b) => (b === 0n ? undefined : a % b),
  Div: (a, b) => (a >= 0n && b > 0n ? a / b : undefined),
  Mod: (a, b) => (a >= 0n && b > 0n ? a % b : undefined),
  ToInt: (a) => a,
};

/** Repeated squaring would otherwise fill the compiler's memory. */
const LONGEST_NUMBER = 100;

const literal = (kind: Lit["kind"], value: bigint | number): Lit => ({ tag: "Lit", kind, value: String(value) });

/** In a branch that can never run, an operand may be of any kind. It is then left alone. */
function fold(name: string, first: Lit, second: Lit = first): Expr | undefined {
  if (first.kind === "string" || second.kind === "string" || isWhole(first) !== isWhole(second)) return undefined;
  if (first.value.length + second.value.length > LONGEST_NUMBER) return undefined;
  return isWhole(first)
    ? foldWhole(name, BigInt(first.value), BigInt(second.value))
    : foldFractional(name, first, second);
}

function foldFractional(name: string, first: Lit, second: Lit): Expr | undefined {
  const [a, b] = [Number(first.value), Number(second.value)];
  const comparison = COMPARISONS.get(name);
  if (comparison) return literal("int", Number(comparison(a, b)));
  return name === "doubleNegate" && a !== 0 ? literal(first.kind, -a) : undefined;
}

function foldWhole(name: string, a: bigint, b: bigint): Expr | undefined {
  const comparison = COMPARISONS.get(name);
  if (comparison) return literal("int", Number(comparison(a, b)));
  if (name === "intToDouble") return literal("double", Number(a));
  const [, type, operation = ""] = /^(integer|int)(\w+)$/.exec(name) ?? [];
  const result = ARITHMETIC[operation]?.(a, b);
  if (result === undefined) return undefined;
  return type === "int" || operation === "ToInt"
    ? literal("int", BigInt.asIntN(64, result))
    : literal("integer", result);
}

export const foldConstants = definePass({
  name: "fold-constants",
  from: Core,
  to: Core,
  optional: true,
  summary: "Does at compile time the arithmetic whose operands are literals.",
  rule: "intAdd# 2# 3#  ⇒  5#",
  cases: {
    Prim: (node, context) => {
      const [first, second] = node.args;
      if (!first || node.effect) return node;
      if (node.name === "identity") return first;
      if (node.name === "tagOf" && first.tag === "Build")
        return literal("int", declarationsOf(context).constructorNamed(first.name).index);
      if (first.tag !== "Lit" || (second && second.tag !== "Lit") || node.args.length > 2) return node;
      return fold(node.name, first, second) ?? node;
    },
  },
});
