/** The equations of one function are together. */
import { Surface } from "./04-surface.ts";
import { removed } from "./kit/grammar.ts";
import type { Notation } from "./kit/notation.ts";
import { printEquations } from "./notation/clauses.ts";
import { block, printName } from "./notation/common.ts";
import { clauses, name } from "./surface/fields.ts";

export class Gathered extends Surface.extend("Gathered", {
  Decl: { Equation: removed, Function: { name, clauses } },
}) {
  static override notation: Notation<Gathered> = {
    Function: ({ name, clauses }, print) => ["function ", printName(name), block(printEquations(name, clauses, print))],
  };
}
