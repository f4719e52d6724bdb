/** The fields that several languages share. */
import { ref } from "lamina-nanopass";
import * as z from "zod";
import { ARITHMETIC, COMPARISONS } from "../support/operators.ts";

export const name = z.string();
export const names = z.array(name);
export const type = z.enum(["int", "bool"]);
export const integer = z.int64();
export const index = z.int().nonnegative();
export const arithmetic = z.enum(ARITHMETIC);
export const comparison = z.enum(COMPARISONS);
export const expr = ref("Expr");
export const atom = ref("Atom");
export const test = ref("Test");
export const statements = z.array(ref("Statement"));
export const operand = ref("Operand");
export const place = ref("Place");
export const instructions = z.array(ref("Instruction"));
