/** The field schemas that the languages from Surface to Desugared share. */
import * as z from "zod";
import { ref } from "../../kit/fields.ts";

export const name = z.string();
export const names = z.array(name);
export const expr = ref("Expr");
export const exprs = z.array(expr);
export const pattern = ref("Pattern");
export const patterns = z.array(pattern);
export const type = ref("Type");
export const types = z.array(type);
export const binders = z.array(ref("TypeBinder"));
export const decls = z.array(ref("Decl"));
export const clauses = z.array(ref("Clause"));
export const groups = z.array(ref("Group"));
export const bindings = z.array(ref("Binding"));
export const fieldBinds = z.array(ref("FieldBind"));
export const fieldPatterns = z.array(ref("FieldPattern"));

export const inline = z.enum(["always", "never"]);
export const overlap = z.enum(["overlapping", "overlappable", "overlaps", "incoherent"]).optional();
export const fixity = { associativity: z.enum(["infixl", "infixr", "infix"]), precedence: z.number() };
export const dependencies = z.array(z.object({ from: names, to: names }));

/** What a match was in the source, for messages. Only the first five can fail or draw a coverage warning. */
export const site = z.object({
  kind: z.enum([
    "function",
    "case",
    "lambda",
    "pattern-binding",
    "multi-way-if",
    "if",
    "do",
    "comprehension",
    "generated",
  ]),
  /** The function's name as written. */
  name: name.optional(),
});
