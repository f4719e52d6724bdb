import * as z from "zod";

/** Numbers are in JavaScript's syntax, and a "char" is its code point. A "string" stands for the whole list. */
export const literal = {
  kind: z.enum(["int", "word", "integer", "char", "double", "float", "string"]),
  value: z.string(),
};

export interface Literal {
  readonly kind: z.infer<typeof literal.kind>;
  readonly value: string;
}
