/**
 * A lazy pattern matches at once, as a variable would, and leaves the real match to a pattern binding. That binding
 * stays inside the pattern, because a view further to the right may already use its variables.
 *
 * The pass works from the outside in: the match that it makes for `~(x, ~(Just y))` has a lazy pattern of its own.
 */

import type { Span } from "../../ir/kit/node.ts";
import { NoLazyPatterns } from "../../ir/match/no-lazy-patterns.ts";
import { NoPatternBindings } from "../../ir/match/no-pattern-bindings.ts";
import { bind, variable, WILDCARD } from "../../ir/shared/core/build.ts";
import { Placeholder } from "../../ir/shared/made-up-names.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { rewrite } from "../kit/rewrite.ts";
import { renaming, selectorsOf, shareMatch } from "./support/shared-match.ts";

export const removeLazyPatterns = defineTopDownPass({
  name: "remove-lazy-patterns",
  from: NoPatternBindings,
  to: NoLazyPatterns,
  summary: "Turns a lazy pattern into a variable and lazy bindings that take it apart.",
  rule: "~p  ⇒  v@(let p = v)",
  /** A lazy pattern that fails reports the place of the whole match. */
  environment: (): Span | undefined => undefined,
  cases: {
    Matrix: (matrix, outer, walk) => walk.children(matrix, matrix.span ?? outer),
    PLazy: ({ pattern }, place, walk, context) => {
      if (pattern.tag === "PVar") return pattern;
      const shared = shareMatch(pattern, false, place, context);
      if (shared.variables.length === 0) return WILDCARD;
      const name = context.fresh(Placeholder.value);
      const renamed = rewrite(NoPatternBindings, pattern, renaming(shared));
      const match = bind(shared.name, shared.matching(walk(renamed, place), variable(name)));
      return { tag: "PAs", name, pattern: { tag: "PLet", bindings: [match, ...selectorsOf(shared, context.fresh)] } };
    },
  },
});
