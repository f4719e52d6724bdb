/** The equations of one function are together. */

import { removed } from "../kit/grammar.ts";
import type { Notation } from "../kit/notation.ts";
import { printEquations } from "../parse/notation/clauses.ts";
import { clauses, name } from "../parse/support/fields.ts";
import { Surface } from "../parse/surface.ts";
import { block, printName } from "../shared/notation/common.ts";

export class Gathered extends Surface.extend("Gathered", {
  Decl: { Equation: removed, Function: { name, clauses } },
}) {
  static override notation: Notation<Gathered> = {
    Function: ({ name, clauses }, print) => ["function ", printName(name), block(printEquations(name, clauses, print))],
  };
}
