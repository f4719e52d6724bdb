/** A language's zod schemas. They are built on first use, since most runs need none. */
import * as z from "zod";
import { definitionOf, type Field, type FieldSchema, type Shape } from "./fields.ts";
import { type Grammar, type Production, productionsOf } from "./grammar.ts";
import { grammarOf, type Language } from "./language.ts";
import type { Program, Syntax } from "./node.ts";
import { remembered } from "./remembered.ts";

/** What differs between the schemas that are built from one grammar. */
export interface Leaves {
  readonly child: (sort: string) => FieldSchema;
  /** The last word on each part. JSON uses it for the values that it has to spell differently. */
  readonly finish?: (shape: Shape, schema: FieldSchema) => FieldSchema;
}

let spanSchema: FieldSchema | undefined;
let anyNumber: FieldSchema | undefined;

const wholeSchemaOf = remembered((grammar: Grammar) => sortSchemas(grammar).get(grammar.entry));

/** Accepts exactly the well-formed programs of a language. It knows nothing of invariants. */
export function schemaOf<L extends Syntax>(language: Language<L>): z.ZodType<Program<L>> {
  return wholeSchemaOf(grammarOf(language, "schemaOf")) as never;
}

export function sortSchemas(grammar: Grammar, finish?: Leaves["finish"]): Map<string, z.ZodType> {
  const sorts = new Map<string, z.ZodType>();
  const leaves = { child: (sort: string) => sorts.get(sort) as z.ZodType, finish };
  for (const sort of grammar.sorts) {
    const forms = (): z.ZodObject[] => productionsOf(grammar, sort).map((each) => productionSchema(each, leaves));
    sorts.set(
      sort,
      z.lazy(() => z.discriminatedUnion("tag", forms() as [z.ZodObject])),
    );
  }
  return sorts;
}

export function schemaOfSpans(): FieldSchema {
  spanSchema ??= z.strictObject({ line: z.number(), column: z.number(), endLine: z.number(), endColumn: z.number() });
  return spanSchema;
}

/** Zod's numbers are finite, but a compiler has to hold whatever its programs compute. */
export function isAnyNumber({ kind, schema }: Shape): boolean {
  const definition = definitionOf(schema);
  return kind === "number" && definition?.type === "number" && !("check" in definition) && !definition.checks?.length;
}

export function productionSchema({ tag, fields }: Production, leaves: Leaves): z.ZodObject {
  return z.strictObject({ tag: z.literal(tag), ...fieldSchemas(fields, leaves), span: z.optional(schemaOfSpans()) });
}

function fieldSchemas(fields: readonly Field[], leaves: Leaves): Record<string, FieldSchema> {
  return Object.fromEntries(fields.map(({ name, shape }) => [name, shapeSchema(shape, leaves)]));
}

export function shapeSchema(shape: Shape, leaves: Leaves): FieldSchema {
  const schema = withChecks(rebuilt(shape, leaves), shape.outerChecks);
  return leaves.finish?.(shape, schema) ?? schema;
}

/** The declared schema, with its checks, around parts that have been rebuilt in turn. */
function rebuilt(shape: Shape, leaves: Leaves): FieldSchema {
  const declared = shape.schema._zod.def;
  const part = (inner: Shape): FieldSchema => shapeSchema(inner, leaves);
  const around = (parts: object): FieldSchema => z.clone(shape.schema, { ...declared, ...parts });
  switch (shape.kind) {
    case "node":
      return withChecks(leaves.child(shape.sort), declared.checks);
    case "list":
      return around({ element: part(shape.item) });
    case "set":
      return around({ valueType: part(shape.item) });
    case "tuple":
      return around({ items: shape.items.map(part) });
    case "record":
      return withChecks(z.strictObject(fieldSchemas(shape.fields, leaves)), declared.checks);
    case "dictionary":
      return around({ valueType: part(shape.value) });
    case "map":
      return around({ keyType: part(shape.key), valueType: part(shape.value) });
    case "optional":
      return withChecks(z.optional(part(shape.present)), declared.checks);
    case "union":
      return withChecks(z.union(shape.options.map(part)), declared.checks);
    default:
      if (!isAnyNumber(shape)) return shape.schema;
      anyNumber ??= z.union([z.number(), z.nan(), z.literal([Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY])]);
      return anyNumber;
  }
}

function withChecks(schema: FieldSchema, checks: Shape["outerChecks"]): FieldSchema {
  return checks?.length ? (schema as z.ZodType).check(...(checks as z.core.$ZodCheck<unknown>[])) : schema;
}
