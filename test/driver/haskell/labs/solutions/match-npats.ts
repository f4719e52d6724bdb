import { definePass } from "lamina-nanopass";
import { matching, NoLiteralGroups, NoOverloadedGroups } from "lamina-nanopass/haskell";

const { call, FAIL, ifThenElse, letIn, variable } = matching;

export default definePass({
  name: "match-npats",
  from: NoLiteralGroups,
  to: NoOverloadedGroups,
  summary: "Match an overloaded literal.",
  cases: {
    OverloadedGroup: ({ subject, value, type, convert, negate, equals, body }, { fresh }) => {
      const [name, plain] = [fresh("literal"), { tag: "Overloaded", value, type, convert } as const];
      const test = call(equals, [variable(subject), variable(name)]);
      return letIn(name, negate ? call(negate, [plain]) : plain, ifThenElse(test, body, FAIL, fresh));
    },
  },
});
