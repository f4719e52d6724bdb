/** The fixity of the operator that a node names. */

import type { AnyNode, Node, Program } from "../../../ir/kit/node.ts";
import { required } from "../../../ir/kit/required.ts";
import type { Renamed } from "../../../ir/rename/renamed.ts";
import { DEFAULT_FIXITY, type Fixity } from "../../../ir/rename/support/fixities.ts";
import type { Context } from "../../kit/context.ts";
import { declaredFixity } from "../../shared/fixities.ts";
import { type Operator, PREFIX_MINUS } from "./associate.ts";

/** Locals are unique, so one table serves a whole top-level definition. */
export type LocalFixities = Map<string, Fixity>;

/** A field that several records share has only its label, until types choose among them. */
export function nameOf(operator: AnyNode & { readonly name?: string; readonly label?: string }): string {
  return required(operator.name ?? operator.label, `a name in the operator ${operator.tag}`);
}

export function operatorOf(node: AnyNode, locals: LocalFixities, context: Context<Program<Renamed>>): Operator {
  const name = nameOf(node);
  return { name, ...(locals.get(name) ?? declaredFixity(name, context) ?? DEFAULT_FIXITY) };
}

/** Those that stand in an operand outside any brackets. */
export function operatorsIn(
  operand: Node<Renamed, "Expr" | "Pattern">,
  locals: LocalFixities,
  context: Context<Program<Renamed>>,
): Operator[] {
  if (operand.tag === "Negate") return [PREFIX_MINUS];
  if (operand.tag !== "Chain" && operand.tag !== "PChain") return [];
  const sign = operand.first.tag === "Negate" ? [PREFIX_MINUS] : [];
  return [...sign, ...operand.rest.map(({ operator }) => operatorOf(operator, locals, context))];
}
