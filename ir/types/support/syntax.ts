/** Short names for the nodes that inference reads and those that it writes. */

import type { Node, Sort, Tag } from "../../kit/node.ts";
import { variablesOf } from "../../parse/support/binders.ts";
import type { Typed } from "../typed.ts";
import type { WithFixedVariables } from "../with-fixed-variables.ts";

export type In<Name extends Sort<WithFixedVariables> | Tag<WithFixedVariables>> = Node<WithFixedVariables, Name>;
export type Out<Name extends Sort<Typed> | Tag<Typed>> = Node<Typed, Name>;

export function variablesBoundBy(pattern: In<"Pattern">): string[] {
  return variablesOf([pattern]).map(({ name }) => name);
}
