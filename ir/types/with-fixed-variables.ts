/** Each record update says which constructors it can rebuild, and which type variables it must leave as they are. */
import * as z from "zod";
import { ref } from "../kit/fields.ts";
import type { Reject } from "../kit/language.ts";
import type { Program } from "../kit/node.ts";
import { forEachNode } from "../kit/traverse.ts";
import { fixedVariablesNotation } from "./notation/typed.ts";
import { WithKinds } from "./with-kinds.ts";

const name = z.string();

export class WithFixedVariables extends WithKinds.extend("WithFixedVariables", {
  Expr: {
    /** There are several `targets` only under DuplicateRecordFields, and the expected type then picks one. */
    Update: { record: ref("Expr"), fields: z.array(ref("FieldBind")), targets: z.array(ref("UpdateTarget")) },
  },
  UpdateTarget: {
    /** `because` completes the sentence "the variable is fixed because …". */
    DataTarget: {
      name,
      constructors: z.array(name),
      fixed: z.array(z.object({ variable: name, because: z.string() })),
    },
    SynonymTarget: { name },
  },
}) {
  static override notation = fixedVariablesNotation;
  static override invariants = [
    (module: Program<WithFixedVariables>, reject: Reject): void =>
      forEachNode(WithFixedVariables, module, (node) => {
        if (node.tag === "Update" && node.targets.length === 0) reject(node, "an update with at least one target");
        if (node.tag === "DataTarget" && node.constructors.length === 0) reject(node, "at least one constructor");
      }),
  ];
}
