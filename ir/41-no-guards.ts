/** A row is patterns and a body. What was a guard is a body that may fail. */
import * as z from "zod";
import { Matrices } from "./40-matrices.ts";
import { removed } from "./kit/grammar.ts";
import { expr, pattern } from "./match/fields.ts";
import { rowNotation } from "./notation/match.ts";

export class NoGuards extends Matrices.extend("NoGuards", {
  Clause: { Clause: removed, Row: { patterns: z.array(pattern), body: expr } },
  Alternative: removed,
  Guard: removed,
}) {
  static override notation = rowNotation;
}
