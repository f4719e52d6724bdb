/**
 * A node as an S-expression: `(Tag field …)`, with `[lists]` and `{records}`. Required fields are positional. An
 * optional field is `:name value`, and a boolean is `:name` when it is true. Spans are left out.
 */
import type { Field, Scalar, Shape } from "../fields.ts";
import type { Grammar } from "../grammar.ts";
import { isRecord } from "../kit-error.ts";
import { grammarOf, type Language } from "../language.ts";
import type { AnyNode } from "../node.ts";
import { isScalar, optionFor } from "../unions.ts";
import { isData, isFlag, isNamed, openerOf, optionsOpenedBy } from "./brackets.ts";
import { jsonLine } from "./json.ts";
import { type Box, bracket, layOut, prefixed } from "./layout.ts";
import { plainToken, scalarToken, word } from "./scalars.ts";

type Fields = Readonly<Record<string, unknown>>;

export function printSexp(language: Language, node: AnyNode): string {
  return layOut(nodeBox(grammarOf(language, "printSexp"), node));
}

function nodeBox(grammar: Grammar, node: AnyNode): Box {
  const production = grammar.productions.get(node?.tag);
  if (!production) return invalidBox(node);
  return bracket("(", [word(node.tag), ...fieldBoxes(grammar, production.fields, node as never, true)], ")");
}

function fieldBoxes(grammar: Grammar, fields: readonly Field[], owner: Fields, isNode: boolean): Box[] {
  const boxes: Box[] = [];
  for (const field of fields) {
    const { name, shape } = field;
    const value = owner[name];
    if (!isNamed(field)) boxes.push(valueBox(grammar, shape, value));
    else if (isFlag(field) && value === true) boxes.push(`:${word(name)}`);
    else if (value !== undefined && !(isFlag(field) && value === false)) {
      boxes.push(named(name, valueBox(grammar, shape.kind === "optional" ? shape.present : shape, value)));
    }
  }
  // A field that a faulty pass made up is often the very clue that the reader of a dump is after.
  for (const name in owner) {
    if (owner[name] === undefined || (isNode && (name === "tag" || name === "span"))) continue;
    if (!fields.some((field) => field.name === name)) boxes.push(named(name, invalidBox(owner[name])));
  }
  return boxes;
}

function valueBox(grammar: Grammar, shape: Shape, value: unknown): Box {
  if (shape.kind === "node") return nodeBox(grammar, value as AnyNode);
  if (isData(shape)) return JSON.stringify(jsonLine(value));
  if (typeof value !== "object" || value === null) return scalarToken(shape, value as Scalar);
  return (isScalar(shape) ? undefined : compoundBox(grammar, shape, value)) ?? invalidBox(value);
}

function compoundBox(grammar: Grammar, shape: Shape, value: object): Box | undefined {
  const box = (part: Shape | undefined, item: unknown): Box =>
    part ? valueBox(grammar, part, item) : invalidBox(item);
  switch (shape.kind) {
    case "list":
      return Array.isArray(value) ? listBox(Array.from(value, (item) => box(shape.item, item))) : undefined;
    case "set":
      return value instanceof Set ? listBox(Array.from(value, (item) => box(shape.item, item))) : undefined;
    case "tuple":
      return Array.isArray(value) ? listBox(value.map((item, i) => box(shape.items[i], item))) : undefined;
    case "record":
      return isRecord(value) ? bracket("{", fieldBoxes(grammar, shape.fields, value, false), "}") : undefined;
    case "dictionary":
      return tableBox(Object.entries(value).map(([key, item]) => [plainToken(key), box(shape.value, item)]));
    case "map":
      if (!(value instanceof Map)) return undefined;
      return tableBox(Array.from(value, ([key, item]) => [box(shape.key, key), box(shape.value, item)]));
    default: {
      const option = optionFor(shape, value);
      if (!option) return undefined;
      const rank = option.kind === "node" ? 1 : optionsOpenedBy(shape, openerOf(option)).indexOf(option) + 1;
      return prefixed(rank > 1 ? `#${rank}` : "", box(option, value));
    }
  }
}

function named(name: string, box: Box): Box {
  return prefixed(`:${word(name)} `, box);
}

function listBox(items: readonly Box[]): Box {
  return items.length === 0 ? "[]" : bracket("[", items, "]");
}

function tableBox(entries: readonly [Box, Box][]): Box {
  const items = entries.flatMap(([key, item]) => (typeof key === "string" ? [prefixed(`${key} `, item)] : [key, item]));
  return bracket("{", items, "}");
}

/** Needs no grammar, so it serves for whatever a faulty pass has built. */
function invalidBox(value: unknown): Box {
  if (typeof value !== "object" || value === null) return plainToken(value);
  if (Array.isArray(value) || value instanceof Set) return listBox(Array.from(value, invalidBox));
  if (value instanceof Map) return tableBox(Array.from(value, ([key, item]) => [invalidBox(key), invalidBox(item)]));
  const { tag, span: _, ...fields } = value as Fields;
  const items = Object.entries(fields).map(([name, field]) => named(name, invalidBox(field)));
  return tag === undefined ? bracket("{", items, "}") : bracket("(", [word(String(tag)), ...items], ")");
}
