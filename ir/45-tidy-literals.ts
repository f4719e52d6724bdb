/** A literal pattern is either primitive, which the compiler can compare, or overloaded, which it cannot. */
import { NoLazyPatterns } from "./44-no-lazy-patterns.ts";
import { literal } from "./66-core.ts";
import { removed } from "./kit/grammar.ts";
import { matchInvariants } from "./match/invariants.ts";
import { primitivePatternNotation } from "./notation/match-patterns.ts";

export class TidyLiterals extends NoLazyPatterns.extend("TidyLiterals", {
  /** An unboxed value or a whole string. Two of them match the same values just when they are spelt alike. */
  Pattern: { PLiteral: removed, PPrimitive: literal },
}) {
  static override notation = primitivePatternNotation;
  static override invariants = matchInvariants(() => TidyLiterals);
}
