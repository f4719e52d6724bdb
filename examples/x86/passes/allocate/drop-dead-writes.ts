/** What such an instruction read stays marked as live. That is safe, though it may keep another dead write. */
import { definePass } from "lamina-nanopass";
import { Live } from "../../languages/allocate.ts";

export const dropDeadWrites = definePass({
  name: "drop-dead-writes",
  from: Live,
  to: Live,
  optional: true,
  summary: "Removes an instruction that only writes a variable that is not live.",
  rule: "movq a, x  # x is not live  ⇒  nothing",
  cases: {
    Step: (step, { remark }) => {
      const to = "to" in step.instruction ? step.instruction.to : undefined;
      if (to?.tag !== "Variable" || step.liveAfter.has(to.name)) return step;
      remark(step, `Nothing reads this value of ${to.name}.`);
      return [];
    },
  },
});
