import { renameBinders } from "../../kit/binding/rename.ts";
import { Core } from "../core.ts";
import { call, type Expr, type Fresh, isAtom, splitLambda } from "./syntax.ts";

/** A copy takes the span of the place where it is put, and its bindings have to be counted again. */
const LEFT_BEHIND = ["span", "occurs"];

/**
 * A copy of `expr` whose binders have new names, with `replacements` for its free variables. A replacement goes in as
 * it is, so one that has binders must be used at most once.
 */
export function copy(
  expr: Expr,
  rename: (name: string) => string,
  replacements: Iterable<readonly [string, Expr]> = [],
): Expr {
  return renameBinders(Core, expr, (name) => rename(name), {
    replacements: { variable: replacements },
    omit: LEFT_BEHIND,
  });
}

export function substitute(expr: Expr, replacements: Iterable<readonly [string, Expr]>): Expr {
  return copy(expr, (name) => name, replacements);
}

/** A copy of `fn` applied to `args`. In a saturated call an atom goes straight in, and needs no parameter. */
export function copyApplied(fn: Expr, args: readonly Expr[], fresh: Fresh): Expr {
  const { params, body } = splitLambda(fn);
  if (args.length < params.length) return call(copy(fn, fresh), args);
  const atoms = new Map<string, Expr>();
  const others: Expr[] = [];
  for (const [i, arg] of args.entries()) {
    const param = params[i];
    if (param !== undefined && isAtom(arg)) atoms.set(param, arg);
    else others.push(arg);
  }
  const kept = params.filter((param) => !atoms.has(param));
  const unlifted = fn.tag === "Lambda" ? fn.unlifted?.filter((param) => !atoms.has(param)) : undefined;
  return call(copy(kept.length > 0 ? { tag: "Lambda", params: kept, unlifted, body } : body, fresh, atoms), others);
}
