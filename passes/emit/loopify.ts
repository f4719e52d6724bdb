/** JavaScript has no tail calls, so the commonest kind becomes a loop. */
import { Closed } from "../../ir/emit/closed.ts";
import { Looped } from "../../ir/emit/looped.ts";
import { defineTopDownPass } from "../kit/pass.ts";

/** In a tail position, the name by which the procedure knows itself. */
type Self = string | undefined;

export const loopify = defineTopDownPass({
  name: "loopify",
  from: Closed,
  to: Looped,
  summary: "Turns a function's tail calls of itself into a loop.",
  rule: "code f {} x = … f y  ⇒  code f {} x = … repeat y",
  environment: (): Self => undefined,
  cases: {
    Procedure: (node, _, walk) => walk.children(node, node.self),
    Case: (node, self, walk) => ({
      ...node,
      scrutinee: walk(node.scrutinee, undefined),
      alts: walk.all(node.alts, self),
      fallback: node.fallback && walk(node.fallback, self),
    }),
    Call: (node, self) => (node.fn === self ? { tag: "Repeat", args: node.args } : node),
  },
});
