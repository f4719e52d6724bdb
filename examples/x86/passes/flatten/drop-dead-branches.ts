/** A statement becomes several, or none. Their lets join the block outside, which is safe since names are unique. */
import { definePass } from "lamina-nanopass";
import { Tested } from "../../languages/flatten.ts";

export const dropDeadBranches = definePass({
  name: "drop-dead-branches",
  from: Tested,
  to: Tested,
  optional: true,
  summary: "Removes an `if` whose test is known, and a loop that never runs.",
  rule: "if true { s } else { t }  ⇒  s",
  cases: {
    If: (node, { remark }) => {
      if (node.test.tag !== "Always") return node;
      remark(node, `The test is always ${node.test.holds}, so only one branch is kept.`);
      return node.test.holds ? node.yes : node.no;
    },
    While: (node, { remark }) => {
      if (node.test.tag !== "Always" || node.test.holds) return node;
      remark(node, "The loop never runs.");
      return [];
    },
  },
});
