/** The fields that several of the languages between Elaborated and Joined share. */
import * as z from "zod";
import { ref } from "../../kit/fields.ts";

export const name = z.string();
export const names = z.array(name);
export const expr = ref("Expr");
export const exprs = z.array(expr);
export const pattern = ref("Pattern");
export const type = ref("Type");
export const binding = ref("Binding");
export const bindings = z.array(binding);

export const constructorPattern = {
  name,
  dictionaries: names,
  args: z.array(pattern),
  /** From record syntax: the positions of the written fields, in written order. The other `args` are wildcards. */
  order: z.array(z.number()).optional(),
};

/** `type` is that of the view's result. `synonym` is set where the view is a pattern synonym's matcher. */
export const viewPattern = { view: expr, pattern, type, synonym: name.optional() };

/** The literal is `convert value`, under `negate` if it has a minus sign. `equals` is the type's `==`. */
export const overloadedTest = { value: ref("Constant"), type, convert: expr, negate: expr.optional(), equals: expr };

/** The constant is `convert k`. `atLeast` and `minus` are the type's `>=` and `-`. */
export const nPlusKTest = { k: z.string(), type, convert: expr, atLeast: expr, minus: expr };
