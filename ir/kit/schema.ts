/** A language's zod schemas. They are built on first use, since most runs need none. */
import * as z from "zod";
import type { Field, FieldSchema, Shape } from "./fields.ts";
import { type Grammar, type Production, productionsOf } from "./grammar.ts";
import type { Language } from "./language.ts";
import type { Program, Syntax } from "./node.ts";

type SchemaOfSort = (sort: string) => FieldSchema;

const shallowSchemas = new WeakMap<Production, z.ZodType>();
const wholeSchemas = new WeakMap<Grammar, z.ZodType>();
let spanSchema: FieldSchema | undefined;

/** Checks one node but not its children, so every language that has the production shares it. */
export function shallowSchemaOf(production: Production): z.ZodType {
  let schema = shallowSchemas.get(production);
  if (!schema) {
    schema = productionSchema(production, () => z.unknown());
    shallowSchemas.set(production, schema);
  }
  return schema;
}

/** Accepts exactly the well-formed programs of a language. It knows nothing of invariants. */
export function schemaOf<L extends Syntax>({ grammar }: Language<L>): z.ZodType<Program<L>> {
  if (!wholeSchemas.has(grammar)) wholeSchemas.set(grammar, sortSchemas(grammar).get(grammar.entry) as z.ZodType);
  return wholeSchemas.get(grammar) as never;
}

export function jsonSchemaOf({ grammar }: Language): Record<string, unknown> {
  const sorts = sortSchemas(grammar);
  const names = z.registry<{ id: string }>();
  for (const [id, schema] of sorts) names.add(schema, { id });
  if (spanSchema && !sorts.has("Span")) names.add(spanSchema, { id: "Span" });
  const schema = z.toJSONSchema(sorts.get(grammar.entry) as z.ZodType, {
    metadata: names,
    unrepresentable: "any",
    override: ({ zodSchema, jsonSchema }) => {
      if (zodSchema._zod.def.type !== "bigint") return;
      Object.assign(jsonSchema, { type: "object", properties: { $bigint: { type: "string" } }, required: ["$bigint"] });
    },
  });
  return { title: grammar.name, ...schema };
}

function sortSchemas(grammar: Grammar): Map<string, z.ZodType> {
  const sorts = new Map<string, z.ZodType>();
  for (const sort of grammar.sorts) {
    const forms = (): z.ZodObject[] =>
      productionsOf(grammar, sort).map((production) =>
        productionSchema(production, (child) => sorts.get(child) as z.ZodType),
      );
    sorts.set(
      sort,
      z.lazy(() => z.discriminatedUnion("tag", forms() as [z.ZodObject])),
    );
  }
  return sorts;
}

function productionSchema({ tag, fields }: Production, ofSort: SchemaOfSort): z.ZodObject {
  spanSchema ??= z.strictObject({ line: z.number(), column: z.number(), endLine: z.number(), endColumn: z.number() });
  return z.strictObject({ tag: z.literal(tag), ...fieldSchemas(fields, ofSort), span: z.optional(spanSchema) });
}

function fieldSchemas(fields: readonly Field[], ofSort: SchemaOfSort): Record<string, FieldSchema> {
  return Object.fromEntries(fields.map(({ name, shape }) => [name, shapeSchema(shape, ofSort)]));
}

function shapeSchema(shape: Shape, ofSort: SchemaOfSort): FieldSchema {
  switch (shape.kind) {
    case "node":
      return ofSort(shape.sort);
    case "list": {
      // Cloning keeps checks such as `.min(1)`.
      const declared = shape.schema as z.ZodArray;
      return z.clone(declared, { ...declared._zod.def, element: shapeSchema(shape.item, ofSort) });
    }
    case "optional":
      return z.optional(shapeSchema(shape.present, ofSort));
    case "record":
      return z.strictObject(fieldSchemas(shape.fields, ofSort));
    default:
      return shape.schema;
  }
}
