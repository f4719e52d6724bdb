/**
 * Matching is over: only flat cases and join points remain, and every literal is a Lit. Constructors are still
 * those of the source. A Con is curried: it takes the dictionaries of its context, then its fields.
 */

import { removed } from "../kit/grammar.ts";
import type { Invariant } from "../kit/language.ts";
import type { AnyNotation } from "../kit/notation.ts";
import { coreNotation } from "../shared/core/notation.ts";
import { checkScopes } from "../shared/core/scopes.ts";
import { NoUnliftedArguments } from "./no-unlifted-arguments.ts";
import { checkAlternatives } from "./support/alternatives.ts";

export class Joined extends NoUnliftedArguments.extend("Joined", {
  Expr: { Literal: removed, Overloaded: removed },
  Constant: removed,
}) {
  static override notation: AnyNotation = { Bind: coreNotation.Bind, Lambda: coreNotation.Lambda };
  static override invariants: Invariant<Joined>[] = [
    (module, reject) => checkScopes(Joined, module, reject),
    (module, reject) => checkAlternatives(Joined, module, reject),
  ];
}
