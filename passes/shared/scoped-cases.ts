import type { Core } from "../../ir/66-core.ts";
import type { Expr, Module } from "../../ir/core/syntax.ts";
import type { Node } from "../../ir/kit/node.ts";
import type { Walk } from "../kit/cases.ts";
import type { Context } from "../kit/context.ts";
import { definitionsOf } from "./definitions.ts";

/** The case for Let and LetRec in a pass that looks up local bindings as it looks up global ones. */
export function walkWithLocals<Env>(
  node: Node<Core, "Let" | "LetRec">,
  env: Env,
  walk: Walk<Core, Core, Env>,
  context: Context<Module>,
): Expr {
  const bindings = node.tag === "Let" ? [node.binding] : node.bindings;
  return definitionsOf(context).withLocals(bindings, () => walk.children(node, env));
}
