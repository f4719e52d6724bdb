/** The JSON Schema of what `printJson` writes for a language's programs. */
import * as z from "zod";
import type { FieldSchema, Scalar, Shape } from "./fields.ts";
import { grammarOf, type Language } from "./language.ts";
import { isAnyNumber, schemaOfSpans, sortSchemas } from "./schema.ts";
import { printJson } from "./text/json.ts";

export function jsonSchemaOf(language: Language): Record<string, unknown> {
  const grammar = grammarOf(language, "jsonSchemaOf");
  const names = z.registry<{ id: string }>();
  const unusual = z.strictObject({ $number: z.enum(["NaN", "Infinity", "-Infinity"]) });
  const anyNumber = z.union([z.number(), unusual]);
  const sorts = sortSchemas(grammar, (shape, schema) => {
    if (isAnyNumber(shape)) return anyNumber;
    return shape.schema._zod.def.type === "nan" ? unusual : asJson(shape, schema);
  });
  for (const [id, schema] of sorts) names.add(schema, { id });
  if (!sorts.has("Span")) names.add(schemaOfSpans(), { id: "Span" });
  if (!sorts.has("AnyNumber")) names.add(anyNumber, { id: "AnyNumber" });
  const schema = z.toJSONSchema(sorts.get(grammar.entry) as z.ZodType, { metadata: names, unrepresentable: "any" });
  return { title: grammar.name, ...schema };
}

/** `schema` has the right parts already. */
function asJson(shape: Shape, schema: FieldSchema): FieldSchema {
  const definition = (schema as z.core.$ZodTypes)._zod.def;
  const withParts = (parts: object): FieldSchema => z.clone(schema, { ...definition, ...parts });
  if (shape.kind === "enum") return shape.choices.every(isJson) ? schema : z.union(shape.choices.map(spelling));
  switch (definition.type) {
    case "bigint":
      return z.strictObject({ $bigint: z.string().regex(/^-?\d+$/) });
    case "array":
      return withParts({ element: asItem(definition.element) });
    case "tuple":
      return withParts({ items: definition.items.map(asItem) });
    case "set":
      return z.strictObject({ $set: z.array(asItem(definition.valueType)) });
    case "map":
      return z.strictObject({ $map: z.array(z.tuple([asItem(definition.keyType), asItem(definition.valueType)])) });
    case "record": {
      const entries = z.array(z.tuple([z.string(), asItem(definition.valueType)]));
      return z.union([schema, z.strictObject({ $record: entries })]);
    }
    default:
      return schema;
  }
}

/** An object can leave a field out, but a list has to write something. */
function asItem(schema: FieldSchema): FieldSchema {
  const definition = (schema as z.core.$ZodTypes)._zod.def;
  return definition.type === "optional" ? z.union([definition.innerType, spelling(undefined)]) : schema;
}

function isJson(scalar: Scalar): boolean {
  return !printJson(scalar).startsWith("{");
}

function spelling(scalar: Scalar): FieldSchema {
  if (isJson(scalar)) return z.literal(scalar);
  const entries = Object.entries<Scalar>(JSON.parse(printJson(scalar)));
  return z.strictObject(Object.fromEntries(entries.map(([key, value]) => [key, z.literal(value)])));
}
