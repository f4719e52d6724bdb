/** A Haskell function as a JavaScript one, for an export or a "wrapper". It is an import turned inside out. */
import { abstracted, applied } from "../../../ir/constructors/support/build.ts";
import { variable } from "../../../ir/shared/core/build.ts";
import { Foreign } from "../../../ir/shared/known-names.ts";
import {
  across,
  type Expr,
  evaluating,
  type Fresh,
  intLiteral,
  inward,
  outward,
  performing,
  primitive,
  yielding,
} from "./conversions.ts";
import type { Signature } from "./signatures.ts";

/** With `effect`, each run makes a new function, as a pointer that can be compared requires. */
export function callback(fn: Expr, signature: Signature, effect: boolean, fresh: Fresh): Expr {
  const params = signature.parameters.map(() => fresh("foreign"));
  const world = fresh("world");
  const finish = (result: Expr): Expr => outward(signature.result, result, fresh, yielding);
  const body = across(inward, signature.parameters, params, fresh, (args) =>
    signature.effect ? performing(applied(fn, [...args, variable(world)]), fresh, finish) : finish(applied(fn, args)),
  );
  const action = applied<Expr>(variable(Foreign.reportToCaller), [abstracted([world], body, true)]);
  return evaluating(abstracted(params, action), fresh, (adapted) =>
    primitive("makeCallback", [intLiteral(params.length), adapted], effect),
  );
}
