/**
 * A join point exists to be shared. One with a single jump reads better in that jump's place, and moving it there
 * copies nothing. Locals are unique, so no binder on the way down can capture one of its variables.
 */

import type { Node } from "../../ir/kit/node.ts";
import { NoFailures } from "../../ir/match/no-failures.ts";
import { countUses, type Uses } from "../../ir/match/support/uses.ts";
import { defineTopDownPass } from "../kit/pass.ts";

interface Labels {
  readonly jumps: Uses;
  readonly moving: Map<string, Node<NoFailures, "Expr">>;
}

export const inlineSingleJumps = defineTopDownPass({
  name: "inline-single-jumps",
  from: NoFailures,
  to: NoFailures,
  optional: true,
  summary: "Moves a join point that has just one jump to the place of that jump.",
  rule: "join next = b in (… jump next …)  ⇒  (… b …)",
  environment: (): Labels => ({ jumps: new Map(), moving: new Map() }),
  cases: {
    Define: (define, _, walk) => walk.children(define, { jumps: countUses(define), moving: new Map() }),
    Join: (join, labels, walk) => {
      if (labels.jumps.get(join.label) !== 1 || join.params.length > 0) return walk.children(join, labels);
      labels.moving.set(join.label, join.rhs);
      return walk(join.body, labels);
    },
    Jump: (jump, labels, walk) => {
      const target = labels.moving.get(jump.label);
      return target ? walk(target, labels) : jump;
    },
  },
});
