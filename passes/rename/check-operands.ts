/** A section or an infix definition names its main operator, and the fixities must agree that it is the main one. */

import type { AnyNode, Node } from "../../ir/kit/node.ts";
import { forEachNode } from "../../ir/kit/traverse.ts";
import { Renamed } from "../../ir/rename/renamed.ts";
import { HOLE } from "../../ir/shared/names.ts";
import { defineWholePass } from "../kit/pass.ts";
import { describeOperator, winner } from "./support/associate.ts";
import { type LocalFixities, operatorOf, operatorsIn } from "./support/operators.ts";

export const checkOperands = defineWholePass({
  name: "check-operands",
  from: Renamed,
  to: Renamed,
  summary: "Reports a section, or the left side of an operator's definition, whose operand needs parentheses.",
  rule: "(a + b *)   ⇒   an error, because a + b * x does not mean (a + b) * x",
  run: (module, context) => {
    for (const decl of module.decls) {
      const locals: LocalFixities = new Map();
      const check = (main: AnyNode, operand: Node<Renamed, "Expr" | "Pattern">, side: "left" | "right"): void => {
        const [outer, inner] = [operatorOf(main, locals, context), operatorsIn(operand, locals, context)];
        const rival = inner.find((each) => (side === "left" ? winner(each, outer) : winner(outer, each)) !== side);
        if (!rival || outer.name === HOLE || inner.some(({ name }) => name === HOLE)) return;
        const reason = `${describeOperator(rival)} does not bind more tightly than ${describeOperator(outer)}`;
        context.error(operand, "fixity-clash", `This operand needs parentheses, because ${reason}.`);
      };
      forEachNode(Renamed, decl, (node) => {
        if (node.tag === "Group") for (const { name, ...fixity } of node.fixities) locals.set(name, fixity);
        if (node.tag === "LeftSection") check(node.operator, node.operand, "left");
        if (node.tag === "RightSection") check(node.operator, node.operand, "right");
        if (node.tag !== "Bind" || node.rhs.tag !== "Clauses") return;
        for (const pattern of node.rhs.clauses.flatMap(({ patterns }) => patterns)) {
          if (pattern.tag === "PChain" && pattern.side) check(node, pattern, pattern.side);
        }
      });
    }
    return module;
  },
});
