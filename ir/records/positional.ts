/** Constructions and patterns give their fields by position. Only updates still use labels. */

import { removed } from "../kit/grammar.ts";
import { Elaborated } from "../types/elaborated.ts";
import { positionalNotation } from "./notation/patterns.ts";
import { constructorPattern, exprs } from "./support/fields.ts";

export class Positional extends Elaborated.extend("Positional", {
  Expr: { Construct: removed },
  Pattern: { PRecord: removed, PCon: { ...constructorPattern, required: exprs } },
  FieldPattern: removed,
}) {
  static override notation = positionalNotation;
}
