/** Constructions and patterns give their fields by position. Only updates still use labels. */
import { Elaborated } from "./36-elaborated.ts";
import { removed } from "./kit/grammar.ts";
import { constructorPattern, exprs } from "./match/fields.ts";
import { positionalNotation } from "./notation/match-patterns.ts";

export class Positional extends Elaborated.extend("Positional", {
  Expr: { Construct: removed },
  Pattern: { PRecord: removed, PCon: { ...constructorPattern, required: exprs } },
  FieldPattern: removed,
}) {
  static override notation = positionalNotation;
}
