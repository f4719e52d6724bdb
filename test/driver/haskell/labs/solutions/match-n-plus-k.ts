import { definePass } from "lamina-nanopass";
import { matching, NoNPlusKGroups, NoOverloadedGroups } from "lamina-nanopass/haskell";

const { call, FAIL, ifThenElse, letIn, variable } = matching;

export default definePass({
  name: "match-n-plus-k",
  from: NoOverloadedGroups,
  to: NoNPlusKGroups,
  summary: "Match an n+k pattern.",
  cases: {
    NPlusKGroup: ({ subject, k, type, convert, atLeast, minus, difference, body }, { fresh }) => {
      const name = fresh("bound");
      const operands = [variable(subject), variable(name)];
      const test = ifThenElse(call(atLeast, operands), body, FAIL, fresh);
      const constant = { tag: "Overloaded", value: { tag: "Whole", value: k }, type, convert } as const;
      return letIn(name, constant, letIn(difference, call(minus, operands), test));
    },
  },
});
