/** `\case` goes through a variable, because with no alternatives there would be no clause to show its arity. */
import { NoMultiWayIf } from "../../ir/28-no-multi-way-if.ts";
import { NoLambdas } from "../../ir/29-no-lambdas.ts";
import { clause, functionOf, lambda, variable } from "../../ir/surface/build.ts";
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
