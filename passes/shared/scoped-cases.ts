import type { Core } from "../../ir/optimise/core.ts";
import type { Expr, Module } from "../../ir/optimise/support/syntax.ts";
import { bindingsIn, type Layer } from "../../ir/optimise/support/syntax.ts";
import type { Walk } from "../kit/cases.ts";
import type { Context } from "../kit/context.ts";
import { definitionsOf } from "./definitions.ts";

/** The case for Let and LetRec in a pass that looks up local bindings as it looks up global ones. */
export function walkWithLocals<Env>(
  node: Layer,
  env: Env,
  walk: Walk<Core, Core, Env>,
  context: Context<Module>,
): Expr {
  const bindings = bindingsIn(node);
  return definitionsOf(context).withLocals(bindings, () => walk.children(node, env));
}
