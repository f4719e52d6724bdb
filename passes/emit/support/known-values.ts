import { Flat } from "../../../ir/emit/flat.ts";
import { remembered } from "../../../ir/kit/remembered.ts";
import type { Expr, Module } from "../../../ir/optimise/support/syntax.ts";
import { Values } from "../../../ir/shared/core/values.ts";
import type { Context } from "../../kit/context.ts";
import { declarationsOf } from "../../shared/declarations.ts";
import { definitionsOf } from "../../shared/definitions.ts";

function valuesByDefinition(context: Context<Module>): (rhs: Expr) => Set<string> {
  const isGlobalValue = (name: string): boolean => definitionsOf(context).summary(name)?.isValue === true;
  return remembered((rhs) => new Values(Flat, declarationsOf(context), isGlobalValue).learnFrom(rhs).locals);
}

/** The locals of a definition that are never thunks. */
export function knownValuesIn(rhs: Expr, context: Context<Module>): Set<string> {
  return context.derive(valuesByDefinition)(rhs);
}
