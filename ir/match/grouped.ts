/** Patterns are gone. A match is a tree of groups, each asking one question about one variable, its `subject`. */

import * as z from "zod";
import { removed } from "../kit/grammar.ts";
import { expr, name, names, nPlusKTest, overloadedTest, type } from "../records/support/fields.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { literal } from "../shared/core/literal.ts";
import { type Interpreter, interpreterFor } from "../shared/semantics/whole-program.ts";
import { groupedNotation } from "./notation/matches.ts";
import { groupedSemantics } from "./semantics/grouped.ts";
import { matchInvariants } from "./support/invariants.ts";
import { Tidy } from "./tidy.ts";

export class Grouped extends Tidy.extend("Grouped", {
  Clause: removed,
  Pattern: removed,
  Expr: {
    Matrix: removed,
    /** At most one branch for each constructor. It fails on the others. */
    ConstructorGroup: { subject: name, branches: z.array(z.object({ name, fields: names, body: expr })).min(1) },
    /** At most one branch for each value. It fails on the others. */
    LiteralGroup: { subject: name, branches: z.array(z.object({ ...literal, body: expr })).min(1) },
    /** It fails unless the subject equals the literal. */
    OverloadedGroup: { subject: name, ...overloadedTest, body: expr },
    /** It fails unless the subject is at least k. `difference` names the subject minus k. */
    NPlusKGroup: { subject: name, ...nPlusKTest, difference: name, body: expr },
    /** `result` names the view applied to the subject, and has the `type`. */
    ViewGroup: { subject: name, view: expr, type, result: name, body: expr },
    /** It evaluates the subject. */
    BangGroup: { subject: name, body: expr },
  },
}) {
  static override notation = groupedNotation;
  static override interpreter: Interpreter = interpreterFor(groupedSemantics);
  static override invariants: Invariants = matchInvariants(() => Grouped);
}
