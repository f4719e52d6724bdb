/** An argument becomes a `let`, never a substitution, so that it is still evaluated at most once. */

import { Core } from "../../ir/optimise/core.ts";
import { withAtoms } from "../../ir/optimise/support/naming.ts";
import { isWorld } from "../../ir/optimise/support/summaries.ts";
import { call, type Expr, type Fresh, type Lambda, letIn, subexpressions } from "../../ir/optimise/support/syntax.ts";
import { mapTails } from "../../ir/optimise/support/tails.ts";
import { definePass } from "../kit/pass.ts";

type Argument = readonly [param: string, value: Expr];

function bindAll(args: readonly Argument[], body: Expr): Expr {
  return args.reduceRight((inner, [param, value]) => letIn(param, value, inner), body);
}

/** The variables that `expr` runs as IO actions. */
function actionsIn(expr: Expr, actions = new Set<string>()): Set<string> {
  const last = expr.tag === "App" ? expr.args.at(-1) : undefined;
  if (expr.tag === "App" && expr.fn.tag === "Var" && last?.tag === "Var" && isWorld(last.name))
    actions.add(expr.fn.name);
  for (const below of subexpressions(expr)) actionsIn(below, actions);
  return actions;
}

function reduce({ params, body }: Lambda, args: readonly Expr[], fresh: Fresh): Expr {
  const given = args.slice(0, params.length).map((arg, i): Argument => [params[i] ?? "", arg]);
  const missing = params.slice(args.length);
  if (missing.length === 0) return bindAll(given, applyTo(body, args.slice(params.length), fresh));
  // In `m >> k`, sharing the work of making the two actions saves less than running them in line.
  const actions = missing.every(isWorld) ? actionsIn(body) : new Set();
  const inside = bindAll(
    given.filter(([param]) => actions.has(param)),
    body,
  );
  return bindAll(
    given.filter(([param]) => !actions.has(param)),
    { tag: "Lambda", params: missing, body: inside },
  );
}

function applyTo(fn: Expr, args: readonly Expr[], fresh: Fresh): Expr {
  if (args.length === 0) return fn;
  if (fn.tag === "Lambda") return reduce(fn, args, fresh);
  if (fn.tag === "Let" || fn.tag === "LetRec") return { ...fn, body: applyTo(fn.body, args, fresh) };
  if (fn.tag !== "Case" && fn.tag !== "Join") return fn.tag === "Jump" ? fn : call(fn, args);
  // Each branch gets the arguments, so they are named first.
  return withAtoms(args, "arg", fresh, (atoms) => mapTails(fn, (tail) => applyTo(tail, atoms, fresh)));
}

export const reduceBeta = definePass({
  name: "reduce-beta",
  from: Core,
  to: Core,
  optional: true,
  summary: "Applies a lambda to its arguments, moving them inside any let or case that is in the way.",
  rule: "(\\x -> body) e  ⇒  let x = e in body",
  cases: {
    App: (node, { fresh }) => (node.fn.tag === "Var" ? node : applyTo(node.fn, node.args, fresh)),
  },
});
