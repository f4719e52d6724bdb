/** No code is nested in other code. A thunk or closure is an object: a procedure beside the values that it needs. */

import * as z from "zod";
import type { Scoping } from "../kit/binding/scoping.ts";
import { ref } from "../kit/fields.ts";
import { removed } from "../kit/grammar.ts";
import type { Node } from "../kit/node.ts";
import type { Notation } from "../kit/notation.ts";
import { checkCounts } from "../shared/core/check-counts.ts";
import type { Invariants } from "../shared/core/invariants.ts";
import { invariantsOf } from "../shared/core/invariants.ts";
import { checkScopes, isImported } from "../shared/core/scopes.ts";
import { type Interpreter, interpreterFor } from "../shared/semantics/whole-program.ts";
import { Flat } from "./flat.ts";
import { closedNotation } from "./notation/closed.ts";
import { closedSemantics } from "./semantics/closed.ts";
import { checkProcedures } from "./support/check-procedures.ts";
import { ownerOf } from "./support/procedures.ts";

const name = z.string();
const names = z.array(name);
const expr = ref("Expr");
const args = z.array(expr);

export class Closed extends Flat.extend("Closed", {
  Decl: {
    Define: removed,
    Static: { object: ref("Object") },
    /** With no parameters, it is the code of a thunk. `self` names the function's own closure. */
    Procedure: { name, self: name.optional(), captured: names, params: names, unlifted: names, body: expr },
  },
  Binding: removed,
  Object: {
    /** A thunk if its arity is 0. */
    Closure: { name, code: name, arity: z.number(), captured: names },
    /** `value` is a Build, or a literal number. */
    Value: { name, value: expr },
  },
  Expr: {
    Lambda: removed,
    Let: removed,
    LetRec: removed,
    App: removed,
    /** The objects may refer to each other. */
    Allocate: { objects: z.array(ref("Object")), body: expr },
    /** A saturated call of the function `fn`, whose procedure is known to be `code`. */
    Call: { fn: name, code: name, args },
    /** A call of a function whose arity will be known only at run time. */
    Apply: { fn: expr, args },
  },
}) {
  static override interpreter: Interpreter = interpreterFor(closedSemantics);
  static override invariants: Invariants = invariantsOf(() => Closed, [checkScopes, checkCounts, checkProcedures]);
  static override notation: Notation<Closed> = closedNotation;
  /** A procedure sees the top level and its own inputs, and nothing else: that is what makes it closed. */
  static override scoping: Scoping<Closed, "variable" | "procedure"> = {
    spaces: { procedure: { external: isImported, verified: false } },
    forms: {
      Static: { object: { exported: true } },
      Procedure: {
        name: { binds: "procedure", exported: true },
        self: { binds: "variable", scope: ["body"] },
        captured: { binds: "variable", scope: ["unlifted", "body"] },
        params: { binds: "variable", scope: ["unlifted", "body"] },
        unlifted: { mentions: "variable" },
      },
      Closure: {
        name: { binds: "variable", exported: true },
        code: { uses: "procedure" },
        captured: { uses: "variable" },
      },
      Value: { name: { binds: "variable", exported: true } },
      Allocate: { objects: { scope: ["objects", "body"] } },
      Call: { fn: { uses: "variable" }, code: { uses: "procedure" } },
    },
  };
  static override namesOf = (decl: Node<Closed, "Decl">): string[] => [
    decl.tag === "Static" ? decl.object.name : ownerOf(decl.name),
  ];
}
