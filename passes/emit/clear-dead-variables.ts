/**
 * V8's interpreter treats every variable of a frame as live, so one that still points at the head of a list keeps
 * the whole list. This is a backwards liveness analysis that clears each variable after its last use, if the frame
 * may yet wait for a thunk. Optimised code drops these stores.
 */
import { JavaScript } from "../../ir/emit/javascript.ts";
import { definePass } from "../kit/pass.ts";
import { withClears } from "./support/liveness.ts";

export const clearDeadVariables = definePass({
  name: "clear-dead-variables",
  from: JavaScript,
  to: JavaScript,
  summary: "Sets a variable to null after its last use, where the frame could outlive it for long.",
  rule: "let r = length(xs); force r  ⇒  let r = length(xs); xs = null; force r",
  cases: {
    Function: (node) => ({ ...node, body: withClears(node.body) }),
  },
});
