/** A literal pattern is either primitive, which the compiler can compare, or overloaded, which it cannot. */

import { removed } from "../kit/grammar.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { literal } from "../shared/core/literal.ts";
import { type Interpreter, interpreterFor } from "../shared/semantics/whole-program.ts";
import { NoLazyPatterns } from "./no-lazy-patterns.ts";
import { primitivePatternNotation } from "./notation/patterns.ts";
import { tidyLiteralsSemantics } from "./semantics/tidy.ts";
import { matchInvariants } from "./support/invariants.ts";

export class TidyLiterals extends NoLazyPatterns.extend("TidyLiterals", {
  /** An unboxed value or a whole string. Two of them match the same values just when they are spelt alike. */
  Pattern: { PLiteral: removed, PPrimitive: literal },
}) {
  static override notation = primitivePatternNotation;
  static override interpreter: Interpreter = interpreterFor(tidyLiteralsSemantics);
  static override invariants: Invariants = matchInvariants(() => TidyLiterals);
}
