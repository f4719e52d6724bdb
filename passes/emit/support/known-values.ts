import { Flat } from "../../../ir/emit/flat.ts";
import type { Expr, Module } from "../../../ir/optimise/support/syntax.ts";
import { Values } from "../../../ir/shared/core/values.ts";
import type { Context } from "../../kit/context.ts";
import { declarationsOf } from "../../shared/declarations.ts";
import { definitionsOf } from "../../shared/definitions.ts";

/** The locals of a definition that are never thunks. */
export function knownValuesIn(rhs: Expr, context: Context<Module>): Set<string> {
  const isGlobalValue = (name: string): boolean => definitionsOf(context).summary(name)?.isValue === true;
  return new Values(Flat, declarationsOf(context), isGlobalValue).learnFrom(rhs).locals;
}
