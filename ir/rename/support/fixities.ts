import type { AnyNode, Node } from "../../kit/node.ts";
import type { Surface } from "../../parse/surface.ts";
import { CONS } from "../../shared/names.ts";

type Declaration = Node<Surface, "Fixity">;
export type Fixity = Pick<Declaration, "associativity" | "precedence">;

export const DEFAULT_FIXITY: Fixity = { associativity: "infixl", precedence: 9 };
export const BUILT_IN_FIXITIES: ReadonlyMap<string, Fixity> = new Map([
  [CONS, { associativity: "infixr", precedence: 5 }],
  ["~", { associativity: "infix", precedence: 4 }],
]);
export const NEGATION_FIXITY: Fixity = { associativity: "infixl", precedence: 6 };

function isFixity(decl: AnyNode): decl is Declaration {
  return decl.tag === "Fixity";
}

export function fixitiesIn({ decls }: { readonly decls: readonly AnyNode[] }): [name: string, Fixity][] {
  return decls
    .filter(isFixity)
    .flatMap(({ names, associativity, precedence }) =>
      names.map((name): [string, Fixity] => [name, { associativity, precedence }]),
    );
}
