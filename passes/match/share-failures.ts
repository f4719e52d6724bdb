/**
 * An alternative may fail in many places, and each must go on with the next alternative. Pasting that in would make
 * code grow exponentially. A thunk would cost an allocation and lose tail calls. A join point is a label, and costs
 * nothing.
 *
 * An alternative that follows one that cannot fail is unreachable, and is dropped unseen.
 */

import type { Node } from "../../ir/kit/node.ts";
import { NoFailures } from "../../ir/match/no-failures.ts";
import { NoGroups } from "../../ir/match/no-groups.ts";
import { FAIL } from "../../ir/shared/core/build.ts";
import { defineTopDownPass } from "../kit/pass.ts";

type Expr = Node<NoFailures, "Expr">;

/** Where a failure goes. It gets its label from the first jump to it. */
interface Next {
  label?: string;
}

export const shareFailures = defineTopDownPass({
  name: "share-failures",
  from: NoGroups,
  to: NoFailures,
  summary: "Makes each alternative of a match a join point, which the failures before it jump to.",
  rule: "try (… fail … fail …) else b  ⇒  join next = b in (… jump next … jump next …)",
  environment: (): Next => ({}),
  cases: {
    Fail: (_, next, __, { fresh }) => {
      next.label ??= fresh("next");
      return { tag: "Jump", label: next.label, args: [] };
    },
    Else: ({ alternatives }, outer, walk) => {
      const tryFrom = (index: number): Expr => {
        const alternative = alternatives[index] ?? FAIL;
        if (index >= alternatives.length - 1) return walk(alternative, outer);
        const next: Next = {};
        const body = walk(alternative, next);
        return next.label ? { tag: "Join", label: next.label, params: [], rhs: tryFrom(index + 1), body } : body;
      };
      return tryFrom(0);
    },
  },
});
