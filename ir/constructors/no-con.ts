/** A constructor is no longer a function: it occurs only in a Build, with all of its fields. */

import { removed } from "../kit/grammar.ts";
import type { Invariant } from "../kit/language.ts";
import { Reboxed } from "./reboxed.ts";
import { checkRepresented } from "./support/invariants.ts";

export class NoCon extends Reboxed.extend("NoCon", { Expr: { Con: removed } }) {
  static override invariants: Invariant<NoCon>[] = [(module, reject) => checkRepresented(NoCon, module, reject)];
}
