/** Binding groups are gone. A LetRec holds only bindings that need each other, and top-level ones stand alone. */
import { NoGuards } from "./41-no-guards.ts";
import { removed } from "./kit/grammar.ts";
import type { Node } from "./kit/node.ts";
import { binding, bindings, expr } from "./match/fields.ts";
import { boundBy } from "./match/variables.ts";
import { nestedLetsNotation } from "./notation/match.ts";

export class NestedLets extends NoGuards.extend("NestedLets", {
  Decl: { Values: removed, Define: { binding } },
  Group: removed,
  Expr: { LetGroups: removed, LetRec: { bindings, body: expr } },
}) {
  static override notation = nestedLetsNotation;
  static override namesOf = (decl: Node<NestedLets, "Decl">): string[] => {
    if (decl.tag === "Define") return boundBy(decl.binding);
    return [decl.tag === "ForeignExport" ? decl.entity : decl.name];
  };
}
