/** A thunk that is sure to be forced is wasted: it is allocated, entered and updated, for nothing. */

import type { Node } from "../../ir/kit/node.ts";
import { Core } from "../../ir/optimise/core.ts";
import { withEvaluated } from "../../ir/optimise/support/naming.ts";
import { type Expr, evaluate, type Fresh, isAtom } from "../../ir/optimise/support/syntax.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { type Definitions, definitionsOf } from "../shared/definitions.ts";
import { walkWithLocals } from "../shared/scoped-cases.ts";
import { demands } from "./support/check-findings.ts";
import { LIST_LOOPS } from "./support/producers.ts";

/** A dictionary is left where it stands, for select-methods to find once this code has been specialised. */
function needsThunk(expr: Expr, definitions: Definitions): boolean {
  if (definitions.callee(expr)?.role && definitions.isCheap(expr)) return false;
  return !isAtom(expr) && expr.tag !== "Lambda" && expr.tag !== "Build";
}

/** Only a constructor that is itself sure to be evaluated has demanded fields. */
function isDemanded(expr: Expr): boolean {
  return expr.tag === "Build" && expr.demanded !== undefined;
}

function evaluating(
  node: Node<Core, "App" | "Build" | "Jump">,
  strict: readonly boolean[],
  definitions: Definitions,
  fresh: Fresh,
): Expr {
  const wanted = node.args.map((arg, i) => strict[i] === true && needsThunk(arg, definitions));
  return withEvaluated(node.args, wanted, fresh, (args) => ({ ...node, args }));
}

export const evaluateEarly = defineTopDownPass({
  name: "evaluate-early",
  from: Core,
  to: Core,
  optional: true,
  reliesOn: [demands],
  summary: "Evaluates demanded lets, arguments and fields at once, without making thunks.",
  rule: "f e  ⇒  let !x = e in f x    if f is strict",
  environment: definitionsOf,
  cases: {
    LetRec: walkWithLocals,
    Let: (node, definitions, walk) => {
      const binding = walk(node.binding, definitions);
      const body = definitions.withLocals([node.binding], () => walk(node.body, definitions));
      const isEarly = binding.demanded && needsThunk(binding.rhs, definitions);
      return isEarly ? evaluate(binding.name, binding.rhs, body) : { ...node, binding, body };
    },
    App: (node, definitions, walk, { fresh }) => {
      const walked = walk.children(node, definitions);
      const callee = definitions.callee(node);
      // A fold that is still here is in an INLINE function, and must go on seeing its producer.
      if (!callee?.strictIn || node.args.length < callee.params.length || LIST_LOOPS.has(callee.name)) return walked;
      return evaluating(walked, callee.strictIn, definitions, fresh);
    },
    Build: (node, definitions, walk, { fresh }) => {
      if (!node.demanded) return walk.children(node, definitions);
      return evaluating(
        { ...walk.children(node, definitions), demanded: undefined },
        node.demanded,
        definitions,
        fresh,
      );
    },
    Jump: (node, definitions, walk, { fresh }) => {
      const walked = walk.children(node, definitions);
      return evaluating(walked, node.args.map(isDemanded), definitions, fresh);
    },
  },
});
