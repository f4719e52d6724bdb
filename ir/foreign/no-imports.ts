/** Each foreign import has become ordinary definitions. The user's JavaScript is in a Foreign. */

import * as z from "zod";
import { reboxedSemantics } from "../constructors/semantics.ts";
import { ref } from "../kit/fields.ts";
import { removed } from "../kit/grammar.ts";
import type { Notation } from "../kit/notation.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { coreInvariants } from "../shared/core/invariants.ts";
import { quoted } from "../shared/notation/common.ts";
import { type Interpreter, interpreterFor } from "../shared/semantics/whole-program.ts";
import { Marshalled } from "./marshalled.ts";
import { printCall } from "./notation/foreign.ts";

export class NoImports extends Marshalled.extend("NoImports", {
  Decl: { ForeignImport: removed },
  Target: removed,
  Expr: { Foreign: { code: z.string(), args: z.array(ref("Expr")), effect: z.boolean() } },
}) {
  static override notation: Notation<NoImports> = {
    Foreign: (node, print, precedence) =>
      printCall("javascript", ` ${quoted(node.code, '"')}`, node, print, precedence),
  };
  static override interpreter: Interpreter = interpreterFor(reboxedSemantics);
  static override invariants: Invariants = coreInvariants(() => NoImports);
}
