/** No pattern puts off its matching. */

import { removed } from "../kit/grammar.ts";
import { bindings } from "../records/support/fields.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { type Interpreter, interpreterFor } from "../shared/semantics/whole-program.ts";
import { NoPatternBindings } from "./no-pattern-bindings.ts";
import { letPatternNotation } from "./notation/patterns.ts";
import { noLazyPatternsSemantics } from "./semantics/tidy.ts";
import { matchInvariants } from "./support/invariants.ts";

export class NoLazyPatterns extends NoPatternBindings.extend("NoLazyPatterns", {
  Pattern: {
    PLazy: removed,
    /** A wildcard that brings lazy bindings into scope, each of which sees those before it. */
    PLet: { bindings },
  },
}) {
  static override notation = letPatternNotation;
  static override interpreter: Interpreter = interpreterFor(noLazyPatternsSemantics);
  static override invariants: Invariants = matchInvariants(() => NoLazyPatterns);
}
