/** How a function uses those of its parameters that are functions themselves. */

import type { Bind, Expr } from "../../../ir/optimise/support/syntax.ts";
import { subexpressions } from "../../../ir/optimise/support/syntax.ts";
import type { Definitions } from "../../shared/definitions.ts";

export type Calls = NonNullable<Bind["calls"]>[number];

const UNKNOWN: Calls = { args: 0, once: false };

/** What the function that `call` saturates does with each argument. */
export function callsAt(call: Expr, definitions: Definitions): readonly Calls[] {
  const calls = definitions.callee(call)?.calls;
  return calls && definitions.missingParams(call).length === 0 ? calls : [];
}

/** Nothing, if no parameter is only ever called. */
export function callsOf({ name: self, rhs, role }: Bind, definitions: Definitions): Calls[] | undefined {
  if (rhs.tag !== "Lambda" || role) return undefined;
  const { params } = rhs;
  const found = new Map<string, Calls>();
  /** The parameters of which nothing but calls has been seen. Most functions soon have none. */
  const open = new Set(rhs.action ? params.slice(0, -1) : params);
  /** Parameters that go round the function's own recursion, and so may be called on every lap. */
  const passedOn = new Set<string>();

  function note(name: string, { args, once }: Calls): void {
    if (!open.has(name)) return;
    if (args === 0) open.delete(name);
    const before = found.get(name);
    found.set(name, { args: Math.min(args, before?.args ?? args), once: once && !before });
  }

  /** With `once`, a call of the function evaluates `expr` at most once. */
  function visit(expr: Expr, once: boolean): void {
    if (open.size === 0) return;
    if (expr.tag === "Var") note(expr.name, UNKNOWN);
    else if (expr.tag === "App" && expr.fn.tag === "Var") visitCall(expr, expr.fn.name, expr.args, once);
    else for (const below of subexpressions(expr)) visit(below, once && expr.tag !== "Lambda");
  }

  function visitCall(call: Expr, callee: string, args: readonly Expr[], once: boolean): void {
    note(callee, { args: args.length, once });
    const uses = callee === self ? [] : callsAt(call, definitions);
    for (const [i, arg] of args.entries()) {
      const use = uses[i] ?? UNKNOWN;
      if (arg.tag === "Var" && callee === self && args.length >= params.length && arg.name === params[i])
        passedOn.add(arg.name);
      else if (arg.tag === "Var") note(arg.name, { args: use.args, once: once && use.once });
      else if (arg.tag === "Lambda" && use.once && use.args >= arg.params.length) visit(arg.body, once);
      else visit(arg, once);
    }
  }

  visit(rhs.body, true);
  const calls = params.map((param) => {
    const { args, once } = found.get(param) ?? UNKNOWN;
    return { args, once: once && args > 0 && !passedOn.has(param) };
  });
  return calls.some(({ args }) => args > 0) ? calls : undefined;
}
