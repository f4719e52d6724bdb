/** What the optimiser and the emitter know about a binding, and how that crosses modules. */

import { summaries } from "../../shared/core/surroundings.ts";
import { defineTable } from "../../shared/interface.ts";
import { Core } from "../core.ts";
import { substitute } from "./copy.ts";
import { type Bind, bindingsOf, type Expr, isAtom, type Module, splitCall } from "./syntax.ts";

export interface Summary extends Omit<Bind, "tag" | "span" | "rhs" | "occurs"> {
  /** Those of its outermost lambda. */
  readonly params: readonly string[];
  /** Those of them that every caller evaluates. */
  readonly unlifted?: readonly string[] | undefined;
  /** The last of them is IO's token. */
  readonly action?: boolean | undefined;
  /** At the top level, it is allocated evaluated, not as a thunk. */
  readonly isValue: boolean;
  /** In an interface, the same function with more parameters. */
  readonly expansion?: string | undefined;
}

export function summarise(binding: Bind): Summary {
  const { name, inline, role, dictionaries, loopBreaker, guidance, strictIn, strictFields, diverges, calls, rhs } =
    binding;
  const lambda = rhs.tag === "Lambda" ? rhs : undefined;
  return {
    name,
    inline,
    role,
    dictionaries,
    loopBreaker,
    guidance,
    strictIn,
    strictFields,
    diverges,
    calls,
    params: lambda?.params ?? [],
    unlifted: lambda?.unlifted,
    action: lambda?.action,
    isValue: isStaticValue(rhs),
  };
}

/** From each of a module's functions that has an expansion, to that. */
export function expansionsIn(module: Module): Map<string, string> {
  return new Map(
    bindingsOf(module).flatMap(({ name, madeFrom }) => (madeFrom?.as === "expansion" ? [[madeFrom.name, name]] : [])),
  );
}

export function isStaticValue(rhs: Expr): boolean {
  return rhs.tag === "Lambda" || (rhs.tag === "Build" && rhs.args.every(isAtom)) || (rhs.tag === "Lit" && isAtom(rhs));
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

export const summaryTable = defineTable(summaries.name, Core, (module) => {
  const expansions = expansionsIn(module);
  return bindingsOf(module).map((binding): [string, Summary] => [
    binding.name,
    { ...summarise(binding), expansion: expansions.get(binding.name) },
  ]);
});

/** An unfolding is the right-hand side of a binding that an importer may inline, specialise or look into. */
export const unfoldingTable = defineTable("unfoldings", Core, (module) =>
  bindingsOf(module)
    .filter(isWorthExporting)
    .map(({ name, rhs }) => [name, substitute(rhs, [])] as const),
);
