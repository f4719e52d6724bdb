/** A constructor is no longer a function: it occurs only in a Build, with all of its fields. */
import { Reboxed } from "./59-reboxed.ts";
import { checkRepresented } from "./constructors/invariants.ts";
import { removed } from "./kit/grammar.ts";
import type { Invariant } from "./kit/language.ts";

export class NoCon extends Reboxed.extend("NoCon", { Expr: { Con: removed } }) {
  static override invariants: Invariant<NoCon>[] = [(module, reject) => checkRepresented(NoCon, module, reject)];
}
