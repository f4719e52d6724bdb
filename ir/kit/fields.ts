/** Fields are declared as zod schemas. This file reads a schema into the shape that the rest of the kit walks. */
import * as z from "zod";
import { describe, KitError } from "./kit-error.ts";

/** Stands for a child node of sort `S` until the language is known. */
export interface Ref<S extends string> {
  readonly refersTo: S;
}

export type FieldSchema = z.core.$ZodType;
export type FieldSchemas = Readonly<Record<string, FieldSchema>>;
export type Scalar = string | number | boolean | bigint | null | undefined;

type Structure =
  | { readonly kind: "node"; readonly sort: string }
  | { readonly kind: "list" | "set"; readonly item: Shape }
  | { readonly kind: "tuple"; readonly items: readonly Shape[] }
  | { readonly kind: "record"; readonly fields: readonly Field[] }
  /** A dictionary is a `z.record`: an object whose keys are data. */
  | { readonly kind: "dictionary" | "map"; readonly key: Shape; readonly value: Shape }
  | { readonly kind: "optional"; readonly present: Shape }
  | { readonly kind: "union"; readonly options: readonly Shape[] }
  | { readonly kind: "enum"; readonly choices: readonly Scalar[] }
  /** The kit carries `data` along, and does not look inside it. */
  | { readonly kind: "string" | "number" | "boolean" | "bigint" | "data" };

export type Shape = Structure & {
  readonly schema: FieldSchema;
  /** Refinements of a wrapper, such as `.readonly()`, that has no shape of its own. */
  readonly outerChecks?: readonly z.core.$ZodCheck<never>[];
};

export interface Field {
  readonly name: string;
  readonly shape: Shape;
  /** From `.default()`: the value of the field when an S-expression leaves it out. */
  readonly fallback?: () => unknown;
}

/** Keyed by the placeholder's test, which `.describe()` and `.refine()` hand on to the copies that they make. */
const referredSorts = new WeakMap<object, string>();

/** A field that holds a node of the given sort. In place of a production, it includes that sort in another. */
export function ref<const S extends string>(sort: S): z.ZodType<Ref<S>> {
  if (typeof sort !== "string") throw new KitError(`ref takes the name of a sort, but was given ${describe(sort)}.`);
  const test = (): boolean => true;
  referredSorts.set(test, sort);
  return z.custom<Ref<S>>(test);
}

export function definitionOf(schema: unknown): z.core.$ZodTypes["_zod"]["def"] | undefined {
  return (schema as z.core.$ZodTypes | undefined)?._zod?.def;
}

export function referredSort(schema: unknown): string | undefined {
  const definition = definitionOf(schema);
  return definition?.type === "custom" ? referredSorts.get(definition.fn) : undefined;
}

export function readFields(schemas: FieldSchemas, owner: string): Field[] {
  return Object.entries(schemas).map(([name, schema]) => {
    const shape = shapeOf(schema, `${owner}.${name}`);
    const definition = definitionOf(schema);
    return definition?.type === "default" ? { name, shape, fallback: () => definition.defaultValue } : { name, shape };
  });
}

function shapeOf(schema: FieldSchema, where: string): Shape {
  const definition = definitionOf(schema);
  switch (definition?.type) {
    case "string":
    case "number":
    case "boolean":
    case "bigint":
      return { kind: definition.type, schema };
    case "template_literal":
      return { kind: "string", schema };
    case "nan":
      return { kind: "number", schema };
    case "enum":
      return { kind: "enum", choices: [...(schema._zod.values ?? [])] as Scalar[], schema };
    case "literal":
      return { kind: "enum", choices: definition.values, schema };
    case "null":
      return { kind: "enum", choices: [null], schema };
    case "custom": {
      const sort = referredSorts.get(definition.fn);
      return sort === undefined ? { kind: "data", schema } : { kind: "node", sort, schema };
    }
    case "unknown":
    case "any":
      return { kind: "optional", present: { kind: "data", schema }, schema };
    case "array":
      return { kind: "list", item: shapeOf(definition.element, where), schema };
    case "set":
      return { kind: "set", item: keyShapeOf(definition.valueType, where), schema };
    case "tuple": {
      const items = definition.items.map((item) => shapeOf(item, where));
      if (!definition.rest && items.at(-1)?.kind !== "optional") return { kind: "tuple", items, schema };
      throw new KitError(`${where} is a tuple of no fixed length. Use an object, or a tuple that holds an array.`);
    }
    case "object":
      return { kind: "record", fields: readFields(definition.shape, where), schema };
    case "record":
    case "map": {
      const [key, value] = [keyShapeOf(definition.keyType, where), shapeOf(definition.valueType, where)];
      return { kind: definition.type === "map" ? "map" : "dictionary", key, value, schema };
    }
    case "optional":
      return { kind: "optional", present: shapeOf(definition.innerType, where), schema };
    case "nullable":
      return unionOf([definition.innerType, z.null()], schema, where);
    case "union":
      return unionOf(definition.options, schema, where);
    case "default":
    case "readonly": {
      const wrapped = shapeOf(definition.innerType, where);
      const inner = definition.type === "default" && wrapped.kind === "optional" ? wrapped.present : wrapped;
      return { ...inner, outerChecks: [...(inner.outerChecks ?? []), ...(definition.checks ?? [])] };
    }
    default:
      throw new KitError(`${where} ${whyNoField(schema)}`);
  }
}

function whyNoField(schema: unknown): string {
  const type = definitionOf(schema)?.type;
  if (type === "lazy") return "is a zod lazy. For recursion, give the value a sort and use ref.";
  if (type) return `is a zod ${type}. The kit could not print it and read it back.`;
  if (typeof schema === "function") return "is a function. Call it, as in z.string().";
  if (typeof schema === "symbol") return "is `removed`. To remove one field, write changed({ field: removed }).";
  return `is ${describe(schema)}, and not a zod schema or a ref.`;
}

/** Keys are told apart by identity, which means nothing for nodes: any pass may copy one. */
function keyShapeOf(schema: FieldSchema, where: string): Shape {
  const shape = shapeOf(schema, where);
  if (sortsIn(shape).length === 0) return shape;
  throw new KitError(`${where} has nodes as the keys of a map or the members of a set. Use an array.`);
}

function unionOf(schemas: readonly FieldSchema[], schema: FieldSchema, where: string): Shape {
  const options = schemas.map((option) => shapeOf(option, where));
  const union: Shape = { kind: "union", options, schema };
  if (sortsIn(union).length > 0 && optionsOf(union).some(({ kind }) => kind === "data")) {
    throw new KitError(`${where} is a union of nodes and custom data, which the kit could not tell apart.`);
  }
  // `.optional().nullable()` may be left out, as `.nullable().optional()` may.
  return options.some(({ kind }) => kind === "optional") ? { kind: "optional", present: union, schema } : union;
}

/** What a value of this shape can be, with unions flattened. */
export function optionsOf(shape: Shape): Shape[] {
  if (shape.kind === "union") return shape.options.flatMap(optionsOf);
  if (shape.kind !== "optional") return [shape];
  return [...optionsOf(shape.present), { kind: "enum", choices: [undefined], schema: shape.schema }];
}

/** The sorts of the nodes that a field can hold. */
export function sortsIn(shape: Shape): string[] {
  switch (shape.kind) {
    case "node":
      return [shape.sort];
    case "list":
      return sortsIn(shape.item);
    case "tuple":
      return shape.items.flatMap(sortsIn);
    case "record":
      return shape.fields.flatMap((field) => sortsIn(field.shape));
    case "dictionary":
    case "map":
      return sortsIn(shape.value);
    case "optional":
      return sortsIn(shape.present);
    case "union":
      return shape.options.flatMap(sortsIn);
    default:
      return [];
  }
}
