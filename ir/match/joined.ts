/**
 * Matching is over: only flat cases and join points remain, and every literal is a Lit. Constructors are still
 * those of the source. A Con is curried: it takes the dictionaries of its context, then its fields.
 */

import { removed } from "../kit/grammar.ts";
import type { AnyNotation } from "../kit/notation.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { coreInvariants } from "../shared/core/invariants.ts";
import { coreNotation } from "../shared/core/notation.ts";
import { NoUnliftedArguments } from "./no-unlifted-arguments.ts";

export class Joined extends NoUnliftedArguments.extend("Joined", {
  Expr: { Literal: removed, Overloaded: removed },
  Constant: removed,
}) {
  static override notation: AnyNotation = { Bind: coreNotation.Bind, Lambda: coreNotation.Lambda };
  static override invariants: Invariants = coreInvariants(() => Joined);
}
