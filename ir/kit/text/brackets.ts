/** What the printer and the reader of S-expressions agree on. */
import { type Field, optionsOf, type Shape } from "../fields.ts";
import { compoundOptions } from "../unions.ts";

const OPENERS: Partial<Record<Shape["kind"], string>> = {
  node: "(",
  list: "[",
  tuple: "[",
  set: "[",
  record: "{",
  dictionary: "{",
  map: "{",
};

export function openerOf(shape: Shape): string | undefined {
  return OPENERS[shape.kind];
}

/** The options of a union that open with this bracket. If there are several, the text says which: `[`, `#2[`, `#3[`. */
export function optionsOpenedBy(union: Shape, opener: string | undefined): Shape[] {
  return compoundOptions(union).filter((option) => openerOf(option) === opener);
}

/** Written as `:name`, and not by its position. */
export function isNamed({ shape, fallback }: Field): boolean {
  return shape.kind === "optional" || shape.kind === "boolean" || fallback !== undefined;
}

/** Written as `:name` alone when it is true. */
export function isFlag({ shape, fallback }: Field): boolean {
  return shape.kind === "boolean" && fallback === undefined;
}

/** Written as its JSON, in a string. */
export function isData(shape: Shape): boolean {
  if (shape.kind !== "union" && shape.kind !== "optional") return shape.kind === "data";
  return optionsOf(shape).some(({ kind }) => kind === "data");
}
