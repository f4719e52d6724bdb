/** What the optimiser and the emitter know about a binding, and how that crosses modules. */

import { defineTable } from "../../shared/interface.ts";
import { Core } from "../core.ts";
import { substitute } from "./copy.ts";
import { type Bind, bindingsOf, type Expr, isAtom, splitCall, splitLambda } from "./syntax.ts";

export interface Summary extends Omit<Bind, "tag" | "span" | "rhs" | "occurs"> {
  /** Those of its outermost lambda. */
  readonly params: readonly string[];
  /** At the top level, it is allocated evaluated, not as a thunk. */
  readonly isValue: boolean;
}

export function summarise({
  name,
  inline,
  role,
  dictionaries,
  loopBreaker,
  guidance,
  strictIn,
  diverges,
  rhs,
}: Bind): Summary {
  const { params } = splitLambda(rhs);
  return {
    name,
    inline,
    role,
    dictionaries,
    loopBreaker,
    guidance,
    strictIn,
    diverges,
    params,
    isValue: isStaticValue(rhs),
  };
}

export function isStaticValue(rhs: Expr): boolean {
  return rhs.tag === "Lambda" || (rhs.tag === "Build" && rhs.args.every(isAtom)) || (rhs.tag === "Lit" && isAtom(rhs));
}

/** IO's token is passed to parameters of this name. Such a lambda is seldom entered twice. */
export function isWorld(param: string): boolean {
  return param === "world" || param.startsWith("world~");
}

/** A constant such as `map f`, or a superclass's dictionary: globals applied to each other. */
export function isApplicative(expr: Expr): boolean {
  const { fn, args } = splitCall(expr);
  return fn.tag === "Var" && args.every(isApplicative);
}

function isWorthExporting({ inline, role, dictionaries, guidance, loopBreaker, rhs }: Bind): boolean {
  if (inline === "never") return false;
  const mayInline = inline !== undefined || (guidance?.size !== undefined && !loopBreaker);
  return mayInline || role !== undefined || Boolean(dictionaries) || isApplicative(rhs);
}

export const summaryTable = defineTable("summaries", Core, (module) =>
  bindingsOf(module).map((binding) => [binding.name, summarise(binding)] as const),
);

/** An unfolding is the right-hand side of a binding that an importer may inline, specialise or look into. */
export const unfoldingTable = defineTable("unfoldings", Core, (module) =>
  bindingsOf(module)
    .filter(isWorthExporting)
    .map(({ name, rhs }) => [name, substitute(rhs, [])] as const),
);
