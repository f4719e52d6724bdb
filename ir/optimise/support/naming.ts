/** Giving arguments names, so that they can be copied or evaluated ahead without repeating their work. */
import { type Expr, evaluate, type Fresh, isAtom, letIn, variable } from "./syntax.ts";

type Use = (args: readonly Expr[]) => Expr;

function naming(args: readonly Expr[], names: readonly (string | false)[], binder: typeof letIn, use: Use): Expr {
  const named = args.map((arg, i) => ({ arg, name: names[i] }));
  const body = use(named.map(({ arg, name }) => (name ? variable(name) : arg)));
  return named.reduceRight((inner, { arg, name }) => (name ? binder(name, arg, inner) : inner), body);
}

/** `let x = e in use(x)`, for each argument `e` that is not an atom already. */
export function withAtoms(args: readonly Expr[], hint: string, fresh: Fresh, use: Use): Expr {
  const names = args.map((arg) => !isAtom(arg) && fresh(hint));
  return naming(args, names, letIn, use);
}

/** `let !x = e in use(x)`, for each argument `e` that is wanted evaluated. */
export function withEvaluated(args: readonly Expr[], wanted: readonly boolean[], fresh: Fresh, use: Use): Expr {
  const names = wanted.map((isWanted) => isWanted && fresh("arg"));
  return naming(args, names, evaluate, use);
}
