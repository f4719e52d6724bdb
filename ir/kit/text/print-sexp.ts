/**
 * A node as an S-expression: `(Tag field …)`, with `[lists]` and `{records}`. Required fields are positional. An
 * optional field is `:name value`, and a boolean is `:name` when it is true. Spans are left out.
 */
import type { Field, Shape } from "../fields.ts";
import type { Grammar } from "../grammar.ts";
import type { Language } from "../language.ts";
import type { AnyNode } from "../node.ts";
import { type Box, bracket, layOut, prefixed } from "./layout.ts";

type Fields = Readonly<Record<string, unknown>>;

const BARE = /^(?!:)[\p{L}\p{N}!#$%&'*+,\-./:<=>?@\\^_`|~]+$/u;

export function printSexp({ grammar }: Language, node: AnyNode): string {
  return layOut(nodeBox(grammar, node));
}

/** A string as one token, quoted only if it must be. */
export function atom(text: string): string {
  return BARE.test(text) ? text : JSON.stringify(text);
}

function nodeBox(grammar: Grammar, node: AnyNode): Box {
  const production = grammar.productions.get(node?.tag);
  if (!production) return invalidBox(node);
  return bracket("(", [node.tag, ...fieldBoxes(grammar, production.fields, node as never)], ")");
}

function fieldBoxes(grammar: Grammar, fields: readonly Field[], owner: Fields): Box[] {
  return fields.flatMap(({ name, shape }) => {
    const value = owner[name];
    if (shape.kind === "boolean") return value ? [`:${name}`] : [];
    if (shape.kind !== "optional") return [valueBox(grammar, shape, value)];
    return value === undefined ? [] : [prefixed(`:${name} `, valueBox(grammar, shape.present, value))];
  });
}

function valueBox(grammar: Grammar, shape: Shape, value: unknown): Box {
  if (shape.kind === "optional") return valueBox(grammar, shape.present, value);
  if (shape.kind === "node") return nodeBox(grammar, value as AnyNode);
  if (shape.kind === "list" && Array.isArray(value)) {
    const items = value.map((item) => valueBox(grammar, shape.item, item));
    return items.length === 0 ? "[]" : bracket("[", items, "]");
  }
  if (shape.kind === "record" && value) return bracket("{", fieldBoxes(grammar, shape.fields, value as Fields), "}");
  return invalidBox(value);
}

/** Needs no grammar, so it serves for scalars and for whatever a faulty pass has built. */
function invalidBox(value: unknown): Box {
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : atom(String(value));
  if (Array.isArray(value)) return bracket("[", value.map(invalidBox), "]");
  const { tag, span: _, ...fields } = value as Fields;
  const items = Object.entries(fields).map(([name, field]) => prefixed(`:${name} `, invalidBox(field)));
  return tag === undefined ? bracket("{", items, "}") : bracket("(", [String(tag), ...items], ")");
}
