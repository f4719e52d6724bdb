/** A value that is hidden behind a `let` is a thunk, of which the other passes can see nothing. */
import { Core } from "../../ir/optimise/core.ts";
import type { Expr } from "../../ir/optimise/support/syntax.ts";
import { definePass } from "../kit/pass.ts";
import { uncover } from "./support/hidden-values.ts";

export const floatLets = definePass({
  name: "float-lets",
  from: Core,
  to: Core,
  optional: true,
  summary: "Moves the lets around a function or constructor out of the binding that they hide it in.",
  rule: "let f = (let y = e in \\x -> b) in body  ⇒  let y = e in let f = \\x -> b in body",
  cases: {
    Let: (node) => {
      const found = uncover(node.binding.rhs);
      if (!found) return node;
      const innermost: Expr = { ...node, binding: { ...node.binding, rhs: found.value } };
      return found.layers.reduceRight((body: Expr, layer) => ({ ...layer, body }), innermost);
    },
  },
});
