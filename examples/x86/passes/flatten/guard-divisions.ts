/**
 * `idivq` kills the program if the divisor is 0, and also if it is -1 and the dividend is the least int, whose negation
 * does not fit. The operands are atoms by now, so they can be used twice.
 */
import { definePass, type Node } from "lamina-nanopass";
import { Monadic } from "../../languages/flatten.ts";
import { integer } from "../../support/build.ts";
import { divides } from "../../support/operators.ts";
import { DIVIDE_BY_ZERO } from "../../support/runtime.ts";

type Expr = Node<Monadic, "Expr">;

export const guardDivisions = definePass({
  name: "guard-divisions",
  from: Monadic,
  to: Monadic,
  summary: "Keeps from the processor the divisions that it cannot do.",
  rule: "a / b  ⇒  b == 0 ? runtime.divide_by_zero() : b == -1 ? -a : a / b",
  cases: {
    Arithmetic: (node, { remark }) => {
      const { operator, left, right } = node;
      if (!divides(operator)) return node;
      if (right.tag === "Integer" && right.value !== 0n && right.value !== -1n) {
        remark(node, `Dividing by ${right.value} is always safe, so it needs no guard.`);
        return node;
      }
      const ifDivisorIs = (value: bigint, yes: Expr, no: Expr): Expr => {
        return {
          tag: "Conditional",
          test: { tag: "Compare", operator: "==", left: right, right: integer(value) },
          yes,
          no,
        };
      };
      const byMinusOne: Expr = operator === "/" ? { tag: "Negate", operand: left } : integer(0n);
      return ifDivisorIs(0n, { tag: "Call", callee: DIVIDE_BY_ZERO, args: [] }, ifDivisorIs(-1n, byMinusOne, node));
    },
  },
});
