/** No pattern puts off its matching. */
import { NoPatternBindings } from "./43-no-pattern-bindings.ts";
import { removed } from "./kit/grammar.ts";
import { bindings } from "./match/fields.ts";
import { matchInvariants } from "./match/invariants.ts";
import { letPatternNotation } from "./notation/match-patterns.ts";

export class NoLazyPatterns extends NoPatternBindings.extend("NoLazyPatterns", {
  Pattern: {
    PLazy: removed,
    /** A wildcard that brings lazy bindings into scope, each of which sees those before it. */
    PLet: { bindings },
  },
}) {
  static override notation = letPatternNotation;
  static override invariants = matchInvariants(() => NoLazyPatterns);
}
