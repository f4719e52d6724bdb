/**
 * Moving a right-hand side to its only use copies neither code nor work, whatever its size. Under a lambda that
 * holds only if it is cheap. An atom costs nothing to copy, so it goes to all of its uses.
 */

import { Core } from "../../ir/optimise/core.ts";
import { type Bind, type Expr, isAtom } from "../../ir/optimise/support/syntax.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { type Definitions, definitionsOf } from "../shared/definitions.ts";
import { walkWithLocals } from "../shared/scoped-cases.ts";
import { letOccurrences } from "./support/check-findings.ts";

/** What has been lifted out of its binding, and waits for its use. */
type Moving = Map<string, Expr>;

function canMove({ occurs, inline, rhs }: Bind, definitions: Definitions): boolean {
  if (inline === "never") return false;
  return isAtom(rhs) || occurs === "once" || (occurs === "called-in-lambda" && definitions.isCheap(rhs));
}

export const inlineOnce = defineTopDownPass({
  name: "inline-once",
  from: Core,
  to: Core,
  optional: true,
  reliesOn: [letOccurrences],
  summary: "Moves a binding that is used once to its use, and replaces aliases.",
  rule: "let x {- once -} = e in f x  ⇒  f e",
  environment: (): Moving => new Map(),
  cases: {
    Define: (node, _, walk) => walk.children(node, new Map()),
    Var: (node, moving) => moving.get(node.name) ?? node,
    Let: (node, moving, walk, context) => {
      const definitions = definitionsOf(context);
      const binding = walk(node.binding, moving);
      if (canMove(binding, definitions)) return walk(node.body, moving.set(binding.name, binding.rhs));
      const body = definitions.withLocals([binding], () => walk(node.body, moving));
      return binding === node.binding && body === node.body ? node : { ...node, binding, body };
    },
    LetRec: walkWithLocals,
  },
});
