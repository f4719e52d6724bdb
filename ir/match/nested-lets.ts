/** Binding groups are gone. A LetRec holds only bindings that need each other, and top-level ones stand alone. */

import { removed } from "../kit/grammar.ts";
import type { Node } from "../kit/node.ts";
import { binding, bindings, expr } from "../records/support/fields.ts";
import { checkCounts } from "../shared/core/check-counts.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { invariantsOf } from "../shared/core/invariants.ts";
import { type Interpreter, interpreterFor } from "../shared/semantics/whole-program.ts";
import { NoGuards } from "./no-guards.ts";
import { nestedLetsNotation } from "./notation/matches.ts";
import { noGuardsSemantics } from "./semantics/matrices.ts";
import { boundBy } from "./support/variables.ts";

export class NestedLets extends NoGuards.extend("NestedLets", {
  Decl: { Values: removed, Define: { binding } },
  Group: removed,
  Expr: { LetGroups: removed, LetRec: { bindings, body: expr } },
}) {
  static override interpreter: Interpreter = interpreterFor(noGuardsSemantics);
  static override invariants: Invariants = invariantsOf(() => NestedLets, [checkCounts]);
  static override notation = nestedLetsNotation;
  static override namesOf = (decl: Node<NestedLets, "Decl">): string[] => {
    if (decl.tag === "Define") return boundBy(decl.binding);
    return [decl.tag === "ForeignExport" ? decl.entity : decl.name];
  };
}
