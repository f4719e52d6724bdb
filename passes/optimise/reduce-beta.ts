/** An argument becomes a `let`, never a substitution, so that it is still evaluated at most once. */

import { Core } from "../../ir/optimise/core.ts";
import { definePass } from "../kit/pass.ts";
import { applyTo } from "./support/apply.ts";

export const reduceBeta = definePass({
  name: "reduce-beta",
  from: Core,
  to: Core,
  optional: true,
  summary: "Applies a lambda to its arguments, moving them inside any let or case that is in the way.",
  rule: "(\\x -> body) e  ⇒  let x = e in body",
  cases: {
    App: (node, { fresh }) => (node.fn.tag === "Var" ? node : applyTo(node.fn, node.args, fresh)),
  },
});
