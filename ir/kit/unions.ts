/** Which option of a union a value takes. Traversals and printers have to know, to find the nodes in it. */
import * as z from "zod";
import { optionsOf, type Shape } from "./fields.ts";
import { remembered } from "./remembered.ts";
import { shapeSchema } from "./schema.ts";

const SCALAR_KINDS = ["string", "number", "boolean", "bigint", "enum"];

export function isScalar({ kind }: Shape): boolean {
  return SCALAR_KINDS.includes(kind);
}

/** The options that are objects of some kind. */
export const compoundOptions = remembered((union: Shape) => optionsOf(union).filter((option) => !isScalar(option)));

/** Anything with a tag passes for a child: in the middle of a pass, children are in another language. */
const outlineOf = remembered((shape: Shape) => shapeSchema(shape, { child: () => z.looseObject({ tag: z.string() }) }));

/** Nothing for a scalar. */
export function optionFor(union: Shape, value: unknown): Shape | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const options = compoundOptions(union);
  return options.length === 1 ? options[0] : options.find((option) => z.validate(outlineOf(option), value));
}
