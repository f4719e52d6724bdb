/** A thunk that is sure to be forced is wasted: it is allocated, entered and updated, for nothing. */

import { Core } from "../../ir/optimise/core.ts";
import { withEvaluated } from "../../ir/optimise/support/naming.ts";
import { type Expr, evaluate, isAtom } from "../../ir/optimise/support/syntax.ts";
import { moduleOf } from "../../ir/shared/names.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { type Definitions, definitionsOf } from "../shared/definitions.ts";
import { walkWithLocals } from "../shared/scoped-cases.ts";
import { LIST_LOOPS } from "./support/producers.ts";
import { canCatch } from "./support/strictness.ts";

/** A dictionary is left where it stands, for select-methods to find once this code has been specialised. */
function needsThunk(expr: Expr, definitions: Definitions): boolean {
  if (definitions.callee(expr)?.role && definitions.isCheap(expr)) return false;
  return !isAtom(expr) && expr.tag !== "Lambda" && expr.tag !== "Build";
}

export const evaluateEarly = defineTopDownPass({
  name: "evaluate-early",
  from: Core,
  to: Core,
  optional: true,
  summary: "Evaluates demanded lets and strict arguments at once, without making thunks.",
  rule: "f e  ⇒  let !x = e in f x    if f is strict",
  environment: (context) => canCatch(context.program),
  cases: {
    LetRec: walkWithLocals,
    Let: (node, keepsOrder, walk, context) => {
      const { name, rhs, demanded } = node.binding;
      if (!demanded || !needsThunk(rhs, definitionsOf(context))) return walkWithLocals(node, keepsOrder, walk, context);
      return evaluate(name, walk(rhs, keepsOrder), walk(node.body, keepsOrder));
    },
    App: (node, keepsOrder, walk, context) => {
      const walked = walk.children(node, keepsOrder);
      const { name = "", params = [], strictIn = [] } = definitionsOf(context).callee(node) ?? {};
      const isImported = (moduleOf(name) ?? context.program.name) !== context.program.name;
      // A fold that is still here is in an INLINE function, and must go on seeing its producer.
      if (node.args.length < params.length || (keepsOrder && isImported) || LIST_LOOPS.has(name)) return walked;
      const wanted = walked.args.map((arg, i) => strictIn[i] === true && needsThunk(arg, definitionsOf(context)));
      return withEvaluated(walked.args, wanted, context.fresh, (args) => ({ ...walked, args }));
    },
  },
});
