/**
 * Every match is a matrix over named variables, and what happens when it fails is written out.
 *
 * An expression in a tail position may now fail. Failing is not an exception: it moves on to the next row of the
 * nearest Matrix, or to the next alternative of the nearest Else, and there always is one.
 */

import * as z from "zod";
import { ref } from "../kit/fields.ts";
import { removed } from "../kit/grammar.ts";
import { NoSynonyms } from "../records/no-synonyms.ts";
import { binding, expr, exprs, name, names } from "../records/support/fields.ts";
import { checkCounts } from "../shared/core/check-counts.ts";
import { action, caseFields } from "../shared/core/fields.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { invariantsOf } from "../shared/core/invariants.ts";
import { literal } from "../shared/core/literal.ts";
import { type Interpreter, interpreterFor } from "../shared/semantics/whole-program.ts";
import { matricesNotation } from "./notation/matches.ts";
import { matricesSemantics } from "./semantics/matrices.ts";

export class Matrices extends NoSynonyms.extend("Matrices", {
  Expr: {
    Clauses: removed,
    Match: removed,
    /** Each row has one pattern for each subject. It fails when every row does. */
    Matrix: { subjects: names, rows: z.array(ref("Clause")) },
    /** The first alternative that does not fail. */
    Else: { alternatives: exprs },
    Fail: {},
    /** Not recursive. */
    Let: { binding, body: expr },
    Lambda: { params: names, action, body: expr },
    Case: caseFields,
  },
  Alt: {
    /** It binds the constructor's dictionaries, then its fields. */
    ConAlt: { name, fields: names, body: expr },
    /** Never a string, Float or Double. */
    LitAlt: { ...literal, body: expr },
  },
}) {
  static override interpreter: Interpreter = interpreterFor(matricesSemantics);
  static override invariants: Invariants = invariantsOf(() => Matrices, [checkCounts]);
  static override notation = matricesNotation;
}
