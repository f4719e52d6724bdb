/** A saturated call of a known function is a plain JavaScript call, with no arity to test at run time. */

import { Saturated } from "../../ir/emit/saturated.ts";
import { Core } from "../../ir/optimise/core.ts";
import { withAtoms } from "../../ir/optimise/support/naming.ts";
import { call, type Expr, type Fresh, lambda, splitCall, variable } from "../../ir/optimise/support/syntax.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { definitionsOf } from "../shared/definitions.ts";

/** The arguments given so far are named outside the lambda, so that all of its calls share them. */
function waitForRest(fn: Expr, given: readonly Expr[], missing: readonly string[], fresh: Fresh): Expr {
  const params = missing.map(fresh);
  return withAtoms(given, "arg", fresh, (atoms) => lambda(params, call(fn, [...atoms, ...params.map(variable)])));
}

export const saturateCalls = defineTopDownPass({
  name: "saturate-calls",
  from: Core,
  to: Saturated,
  summary: "Gives each known function exactly its arguments: too few make a lambda, too many a second call.",
  rule: "f a  ⇒  \\y -> f a y;    f a b c  ⇒  (f a b) c    where f = \\x y -> …",
  environment: definitionsOf,
  cases: {
    Let: (node, known, walk) => known.withLocals([node.binding], () => walk.children(node, known)),
    LetRec: (node, known, walk) => known.withLocals(node.bindings, () => walk.children(node, known)),
    App: (node, known, walk, { fresh }) => {
      if (node.fn.tag === "App") return walk(call(node.fn, node.args), known);
      const { fn, args } = splitCall(walk.children(node, known));
      const params = fn.tag === "Var" ? (known.summary(fn.name)?.params ?? []) : [];
      if (params.length === 0 || params.length === args.length) return { ...node, fn, args };
      if (params.length > args.length) return waitForRest(fn, args, params.slice(args.length), fresh);
      return { tag: "App", fn: call(fn, args.slice(0, params.length)), args: args.slice(params.length) };
    },
  },
});
