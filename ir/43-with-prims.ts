/** The library reaches the runtime through Prim. */
import * as z from "zod";
import { Saturated } from "./42-saturated.ts";
import { ref } from "./kit/fields.ts";

export class WithPrims extends Saturated.extend("WithPrims", {
  Expr: { Prim: { name: z.string(), args: z.array(ref("Expr")), effect: z.boolean() } },
}) {}
