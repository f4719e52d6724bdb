/**
 * Matching is over: only flat cases and join points remain, and every literal is a Lit. Constructors are still
 * those of the source. A Con is curried: it takes the dictionaries of its context, then its fields.
 */
import { NoUnliftedArguments } from "./57-no-unlifted-arguments.ts";
import { checkScopes } from "./core/invariants.ts";
import { removed } from "./kit/grammar.ts";
import type { Invariant } from "./kit/language.ts";
import type { AnyNotation } from "./kit/notation.ts";
import { checkAlternatives } from "./match/alternatives.ts";
import { coreNotation } from "./notation/core.ts";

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
