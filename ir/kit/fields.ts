/** Fields are declared as zod schemas. This file reads a schema into the shape that the rest of the kit walks. */
import * as z from "zod";

/** Stands for a child node of sort `S` until the language is known. */
export interface Ref<S extends string> {
  readonly refersTo: S;
}

export type FieldSchema = z.core.$ZodType;
export type FieldSchemas = Readonly<Record<string, FieldSchema>>;

interface Declared {
  readonly schema: FieldSchema;
  /** The schema asks for more than the shape says, as `.min(1)` does. */
  readonly refined: boolean;
}

export type Shape =
  | { readonly kind: "node"; readonly sort: string }
  | ({ readonly kind: "list"; readonly item: Shape } & Declared)
  | { readonly kind: "optional"; readonly present: Shape }
  | { readonly kind: "record"; readonly fields: readonly Field[] }
  | ({ readonly kind: "enum"; readonly choices: readonly string[] } & Declared)
  | ({ readonly kind: "string" | "number" | "boolean" | "bigint" } & Declared);

export interface Field {
  readonly name: string;
  readonly shape: Shape;
}

const referredSorts = new WeakMap<FieldSchema, string>();

/** A field that holds a node of the given sort. */
export function ref<const S extends string>(sort: S): z.ZodType<Ref<S>> {
  const placeholder = z.custom<Ref<S>>();
  referredSorts.set(placeholder, sort);
  return placeholder;
}

export function readFields(schemas: FieldSchemas, owner: string): Field[] {
  return Object.entries(schemas).map(([name, schema]) => ({ name, shape: shapeOf(schema, `${owner}.${name}`) }));
}

function shapeOf(schema: FieldSchema, where: string): Shape {
  const sort = referredSorts.get(schema);
  if (sort !== undefined) return { kind: "node", sort };
  const definition = (schema as z.core.$ZodTypes | undefined)?._zod?.def;
  const refined = definition !== undefined && ("check" in definition || Boolean(definition.checks?.length));
  switch (definition?.type) {
    case "array":
      return { kind: "list", item: shapeOf(definition.element, where), schema, refined };
    case "optional":
      return { kind: "optional", present: shapeOf(definition.innerType, where) };
    case "object":
      return { kind: "record", fields: readFields(definition.shape, where) };
    case "enum":
      return { kind: "enum", choices: Object.values(definition.entries).map(String), schema, refined };
    case "string":
    case "number":
    case "boolean":
    case "bigint":
      return { kind: definition.type, schema, refined };
    default:
      throw new TypeError(
        `${where} is ${definition ? `a zod ${definition.type}` : "not a zod schema"}. ` +
          "A field is a ref, string, number, boolean, bigint or enum, or an array, object or optional of those.",
      );
  }
}

/** The sorts of the nodes that a field can hold. */
export function sortsIn(shape: Shape): string[] {
  switch (shape.kind) {
    case "node":
      return [shape.sort];
    case "list":
      return sortsIn(shape.item);
    case "optional":
      return sortsIn(shape.present);
    case "record":
      return shape.fields.flatMap((field) => sortsIn(field.shape));
    default:
      return [];
  }
}

/** Whether values with the fields `from` can pass unchanged for values with the fields `to`. */
export function fieldsFit(from: readonly Field[], to: readonly Field[]): boolean {
  const isKept = ({ name, shape }: Field): boolean =>
    to.some((field) => field.name === name && fits(shape, field.shape));
  const isSupplied = ({ name, shape }: Field): boolean =>
    shape.kind === "optional" || from.some((field) => field.name === name);
  return from.every(isKept) && to.every(isSupplied);
}

function fits(from: Shape, to: Shape): boolean {
  if (to.kind === "optional") return fits(from.kind === "optional" ? from.present : from, to.present);
  switch (from.kind) {
    case "node":
      return to.kind === "node" && to.sort === from.sort;
    case "list":
      return to.kind === "list" && fits(from.item, to.item);
    case "record":
      return to.kind === "record" && fieldsFit(from.fields, to.fields);
    case "enum":
      return to.kind === "string" || (to.kind === "enum" && from.choices.every((one) => to.choices.includes(one)));
    default:
      return from.kind === to.kind;
  }
}
