/** An INLINE function keeps its folds, so that they can still fuse wherever it is inlined. */
import { Core } from "../../ir/optimise/core.ts";
import { copy } from "../../ir/optimise/support/copy.ts";
import { call } from "../../ir/optimise/support/syntax.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { definitionsOf } from "../shared/definitions.ts";
import { LIST_LOOPS } from "./support/producers.ts";

export const expandLoops = defineTopDownPass({
  name: "expand-loops",
  from: Core,
  to: Core,
  optional: true,
  summary: "Inlines the folds that were held back for fusion, so that each becomes a loop with its own step.",
  rule: "foldr f z xs  ⇒  letrec go = \\ys -> case ys of { [] -> z; y : more -> f y (go more) } in go xs",
  environment: definitionsOf,
  cases: {
    Define: (node, definitions, walk) => (node.binding.inline === "always" ? node : walk.children(node, definitions)),
    App: (node, definitions, walk, { fresh }) => {
      const name = definitions.callee(node)?.name;
      const unfolding = name && LIST_LOOPS.has(name) ? definitions.unfolding(name) : undefined;
      const walked = walk.children(node, definitions);
      return unfolding ? call(walk(copy(unfolding, fresh), definitions), walked.args) : walked;
    },
  },
});
