/** No expression fails. Where one did, it jumps to a join point. */

import type { Scoping } from "../kit/binding/scoping.ts";
import { removed } from "../kit/grammar.ts";
import { expr, exprs, name, names } from "../records/support/fields.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { coreInvariants } from "../shared/core/invariants.ts";
import { coreNotation } from "../shared/core/notation.ts";
import { type CoreSpace, coreForms, coreSpaces } from "../shared/core/scopes.ts";
import { type Interpreter, interpreterFor } from "../shared/semantics/whole-program.ts";
import { NoGroups } from "./no-groups.ts";
import { groupedSemantics } from "./semantics/grouped.ts";

export class NoFailures extends NoGroups.extend("NoFailures", {
  Expr: {
    Else: removed,
    Fail: removed,
    /** A label for `rhs`, which `body` may jump to from its tail positions. */
    Join: { label: name, params: names, rhs: expr, body: expr },
    Jump: { label: name, args: exprs },
  },
}) {
  static override notation = { Join: coreNotation.Join, Jump: coreNotation.Jump };
  static override scoping: Scoping<NoFailures, CoreSpace> = {
    spaces: coreSpaces,
    forms: { ...coreForms, ForeignImport: { name: { binds: "variable", exported: true } } },
  };
  static override interpreter: Interpreter = interpreterFor(groupedSemantics);
  static override invariants: Invariants = coreInvariants(() => NoFailures);
}
