/** A division by zero is left for the program to find, since it may never be reached. */
import { definePass, type Node } from "lamina-nanopass";
import { Tested } from "../../languages/flatten.ts";
import { integer } from "../../support/build.ts";
import { calculate, divides, holds, wrap } from "../../support/operators.ts";

function chosen<Choice extends Node<Tested, "Conditional" | "Decide">>(node: Choice): Choice["yes"] | Choice {
  if (node.test.tag !== "Always") return node;
  return node.test.holds ? node.yes : node.no;
}

export const foldConstants = definePass({
  name: "fold-constants",
  from: Tested,
  to: Tested,
  optional: true,
  summary: "Works out the operations whose operands are all constants.",
  rule: "2 * 3 < 7 ? a : b  ⇒  a",
  cases: {
    Negate: (node) => (node.operand.tag === "Integer" ? integer(wrap(-node.operand.value)) : node),
    Arithmetic: (node, { remark }) => {
      const { operator, left, right } = node;
      if (left.tag !== "Integer" || right.tag !== "Integer") return node;
      const value = divides(operator) && right.value === 0n ? undefined : calculate(operator, left.value, right.value);
      remark(
        node,
        `${left.value} ${operator} ${right.value} ${value === undefined ? "is left to fail when it runs" : `is ${value}`}.`,
      );
      return value === undefined ? node : integer(value);
    },
    Compare: (node) => {
      const { operator, left, right } = node;
      if (left.tag !== "Integer" || right.tag !== "Integer") return node;
      return { tag: "Always", holds: holds(operator, left.value, right.value) };
    },
    Conditional: (node) => chosen(node),
    Decide: (node) => chosen(node),
  },
});
