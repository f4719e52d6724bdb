/** fold-constants cannot see through a variable, so propagate-copies finds more of these. */
import { definePass } from "lamina-nanopass";
import { Blocks } from "../../languages/blocks.ts";
import { jump } from "../../support/build.ts";
import { holds } from "../../support/operators.ts";

export const foldBranches = definePass({
  name: "fold-branches",
  from: Blocks,
  to: Blocks,
  optional: true,
  summary: "Turns a branch into a jump when its outcome is known, or makes no difference.",
  rule: "if 3 == 0 goto a else b  ⇒  goto b",
  cases: {
    Branch: (node, { remark }) => {
      const { operator, left, right, yes, no } = node;
      const isKnown = left.tag === "Integer" && right.tag === "Integer";
      if (!isKnown && yes !== no) return node;
      const target = isKnown && holds(operator, left.value, right.value) ? yes : no;
      remark(node, `This branch always goes to ${target}.`);
      return jump(target);
    },
  },
});
