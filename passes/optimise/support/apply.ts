/** Taking arguments to the lambdas that are waiting for them. */
import { withAtoms } from "../../../ir/optimise/support/naming.ts";
import {
  call,
  type Expr,
  type Fresh,
  type Lambda,
  letIn,
  splitLambda,
  variable,
} from "../../../ir/optimise/support/syntax.ts";
import { mapTails } from "../../../ir/optimise/support/tails.ts";

function reduce(fn: Lambda, args: readonly Expr[], fresh: Fresh): Expr {
  const params = fn.params.slice(args.length);
  const unlifted = fn.unlifted?.filter((param) => params.includes(param));
  const rest = params.length > 0 ? { ...fn, params, unlifted } : applyTo(fn.body, args.slice(fn.params.length), fresh);
  return fn.params.reduceRight((body: Expr, param, i) => {
    const arg = args[i];
    return arg ? letIn(param, arg, body) : body;
  }, rest);
}

export function applyTo(fn: Expr, args: readonly Expr[], fresh: Fresh): Expr {
  if (args.length === 0) return fn;
  if (fn.tag === "Lambda") return reduce(fn, args, fresh);
  if (fn.tag === "Let" || fn.tag === "LetRec") return { ...fn, body: applyTo(fn.body, args, fresh) };
  if (fn.tag !== "Case" && fn.tag !== "Join") return fn.tag === "Jump" ? fn : call(fn, args);
  // Each branch gets the arguments, so they are named first.
  return withAtoms(args, "arg", fresh, (atoms) => mapTails(fn, (tail) => applyTo(tail, atoms, fresh)));
}

/** Some parameters that an expression could take. With `action`, the last is IO's token. */
export interface Parameters {
  readonly params: readonly string[];
  readonly action?: boolean | undefined;
}

export const NO_PARAMETERS: Parameters = { params: [] };

/** `\xs -> body` as `\xs ys -> body ys`. It is for the caller to know that this repeats no work. */
export function etaExpand(fn: Expr, { params: extra, action }: Parameters, fresh: Fresh): Expr {
  if (extra.length === 0) return fn;
  const { params, body } = splitLambda(fn);
  const added = extra.map(fresh);
  const head = { ...(fn.tag === "Lambda" && fn), params: [...params, ...added], action };
  return { ...head, tag: "Lambda", body: call(body, added.map(variable)) };
}
