/** Foreign declarations have become ordinary definitions. This is Core, except that an Int is still `I# n`. */
import * as z from "zod";
import { WithPrims } from "./43-with-prims.ts";
import { ref } from "./kit/fields.ts";
import { removed } from "./kit/grammar.ts";

export class Boxed extends WithPrims.extend("Boxed", {
  Decl: {
    ForeignImport: removed,
    ForeignExport: removed,
    Export: { name: z.string(), entity: z.string(), signature: z.string() },
  },
  Expr: { Foreign: { code: z.string(), args: z.array(ref("Expr")), effect: z.boolean() } },
}) {}
