/** Fields that are the same from the match stage to Core and beyond. */
import * as z from "zod";
import { ref } from "../../kit/fields.ts";

/** On a Lambda: its last parameter is IO's token. This says what is worth doing, never what is allowed. */
export const action = z.boolean().optional();

/**
 * A Case evaluates its scrutinee and names the value. Without a fallback it has an alternative for every constructor,
 * or else `excluded` says why the others cannot occur.
 */
export const caseFields = {
  scrutinee: ref("Expr"),
  binder: z.string(),
  alts: z.array(ref("Alt")),
  fallback: ref("Expr").optional(),
  excluded: z.string().optional(),
};
