/**
 * A function that does nothing but return another may as well take both lots of arguments at once. It must really do
 * nothing: work between the two lambdas is shared by all calls of the inner one, and a case there is seen by `seq`.
 * specialise-arity serves the other functions.
 */
import { Core } from "../../ir/optimise/core.ts";
import { bindingsIn, type Expr, type Fresh, isAtom, splitCall, splitLambda } from "../../ir/optimise/support/syntax.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { type Definitions, definitionsOf } from "../shared/definitions.ts";
import { walkWithLocals } from "../shared/scoped-cases.ts";
import { etaExpand, NO_PARAMETERS, type Parameters } from "./support/apply.ts";

function isFree(expr: Expr, definitions: Definitions): boolean {
  return expr.tag === "Lit" || (expr.tag === "Build" ? expr.args.every(isAtom) : definitions.isCheap(expr));
}

/** The parameters of the function that `expr` is, if no work stands in front of it. */
function waitingFor(expr: Expr, definitions: Definitions): Parameters {
  if (expr.tag === "Lambda") return expr;
  if (expr.tag === "Let" || expr.tag === "LetRec") {
    const bindings = bindingsIn(expr);
    if (!bindings.every(({ rhs }) => isFree(rhs, definitions))) return NO_PARAMETERS;
    return definitions.withLocals(bindings, () => waitingFor(expr.body, definitions));
  }
  const params = definitions.missingParams(expr);
  const isPartialCall = params.length > 0 && splitCall(expr).args.every((arg) => isFree(arg, definitions));
  return isPartialCall ? { params, action: definitions.callee(expr)?.action } : NO_PARAMETERS;
}

function raise(fn: Expr, definitions: Definitions, fresh: Fresh): Expr {
  return etaExpand(fn, waitingFor(splitLambda(fn).body, definitions), fresh);
}

export const raiseArity = defineTopDownPass({
  name: "raise-arity",
  from: Core,
  to: Core,
  optional: true,
  summary: "Gives a function the parameters of the function that it returns, where no work stands between them.",
  rule: "\\x -> f x  ⇒  \\x y -> f x y    where f = \\a b -> …",
  environment: definitionsOf,
  cases: {
    Let: walkWithLocals,
    LetRec: walkWithLocals,
    Bind: (node, definitions, walk, { fresh }) => {
      // The shapes of dictionaries and selectors are relied on, and an alias is better inlined.
      if (node.role || node.rhs.tag === "Var") return node;
      const walked = walk(node.rhs, definitions);
      const rhs = node.rhs.tag === "Lambda" ? walked : raise(walked, definitions, fresh);
      return rhs === node.rhs ? node : { ...node, rhs };
    },
    Lambda: (node, definitions, walk, { fresh }) => raise(walk.children(node, definitions), definitions, fresh),
  },
});
