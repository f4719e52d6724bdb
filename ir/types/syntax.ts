/** Short names for the nodes that inference reads and those that it writes. */
import type { WithFixedVariables } from "../32-with-fixed-variables.ts";
import type { Typed } from "../33-typed.ts";
import type { Node, Sort, Tag } from "../kit/node.ts";
import { variablesOf } from "../surface/binders.ts";

export type In<Name extends Sort<WithFixedVariables> | Tag<WithFixedVariables>> = Node<WithFixedVariables, Name>;
export type Out<Name extends Sort<Typed> | Tag<Typed>> = Node<Typed, Name>;

export function variablesBoundBy(pattern: In<"Pattern">): string[] {
  return variablesOf([pattern]).map(({ name }) => name);
}
