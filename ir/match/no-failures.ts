/** No expression fails. Where one did, it jumps to a join point. */

import type { Scoping } from "../kit/binding/scoping.ts";
import { removed } from "../kit/grammar.ts";
import type { Invariant } from "../kit/language.ts";
import { expr, exprs, name, names } from "../records/support/fields.ts";
import { coreNotation } from "../shared/core/notation.ts";
import { type CoreSpace, checkScopes, coreForms, coreSpaces } from "../shared/core/scopes.ts";
import { NoGroups } from "./no-groups.ts";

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
  static override invariants: Invariant<NoFailures>[] = [(module, reject) => checkScopes(NoFailures, module, reject)];
}
