/** There is one form of pattern for each way to examine a value. Any of them may also give that value `names`. */

import { removed } from "../kit/grammar.ts";
import * as fields from "../records/support/fields.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { literal } from "../shared/core/literal.ts";
import { type Interpreter, interpreterFor } from "../shared/semantics/whole-program.ts";
import { tidyNotation } from "./notation/patterns.ts";
import { tidySemantics } from "./semantics/tidy.ts";
import { matchInvariants } from "./support/invariants.ts";
import { TidyLiterals } from "./tidy-literals.ts";

const names = fields.names.optional();

export class Tidy extends TidyLiterals.extend("Tidy", {
  Pattern: {
    PVar: removed,
    PAs: removed,
    PAnnotated: removed,
    PTuple: removed,
    PList: removed,
    PWild: { names },
    PLet: { names, bindings: fields.bindings },
    PBang: { names, pattern: fields.pattern },
    /** Never a newtype's constructor. */
    PCon: { names, ...fields.constructorPattern },
    PPrimitive: { names, ...literal },
    POverloaded: { names, ...fields.overloadedTest },
    /** `name` is the n of n+k. */
    PNPlusK: { names, name: fields.name, ...fields.nPlusKTest },
    PView: { names, ...fields.viewPattern },
  },
}) {
  static override notation = tidyNotation;
  static override interpreter: Interpreter = interpreterFor(tidySemantics);
  static override invariants: Invariants = matchInvariants(() => Tidy);
}
