/** `\case` goes through a variable, because with no alternatives there would be no clause to show its arity. */

import { clause, functionOf, lambda, variable } from "../../ir/parse/support/build.ts";
import { NoLambdas } from "../../ir/sugar/no-lambdas.ts";
import { NoMultiWayIf } from "../../ir/sugar/no-multi-way-if.ts";
import { definePass } from "../kit/pass.ts";

export const removeLambdas = definePass({
  name: "remove-lambdas",
  from: NoMultiWayIf,
  to: NoLambdas,
  summary: "Turns both kinds of lambda into clauses, the form that named functions have.",
  rule: "\\p q -> e   ⇒   \\cases p q -> e        \\case alts   ⇒   \\cases x -> case x of alts",
  cases: {
    Lambda: ({ patterns, body }) => functionOf("lambda", [clause(patterns, body)]),
    LambdaCase: ({ clauses }, context) => {
      const x = context.fresh("x");
      return lambda([x], { tag: "Match", site: { kind: "case" }, scrutinee: variable(x), clauses });
    },
  },
});
