/** How a node reads when its language has no notation for it: much as its S-expression, whatever state it is in. */
import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import { type Field, optionsOf, type Shape } from "../fields.ts";
import type { Grammar } from "../grammar.ts";
import type { AnyNode } from "../node.ts";
import type { Print } from "../notation.ts";
import { optionFor } from "../unions.ts";
import { plainToken, scalarToken } from "./scalars.ts";

const { group, indent, join, line } = builders;

type Fields = Readonly<Record<string, unknown>>;

export function genericDoc(grammar: Grammar, node: unknown, print: Print): Doc {
  if (typeof node !== "object" || node === null || !("tag" in node)) return valueDoc(undefined, node, print);
  const { tag, span: _, ...values } = node as Fields;
  const fields = grammar.productions.get(tag as string)?.fields ?? [];
  return bracketed("(", [String(tag), ...fieldDocs(fields, values, print)], ")");
}

function bracketed(open: string, items: Doc[], close: string): Doc {
  return group([open, indent(join(line, items)), close]);
}

/** In the grammar's order. After a gap, an optional field is named, or it would pass for the one that is missing. */
function fieldDocs(fields: readonly Field[], values: Fields, print: Print): Doc[] {
  const docs: Doc[] = [];
  let hasGap = false;
  for (const name of new Set([...fields.map((field) => field.name), ...Object.keys(values)])) {
    const [shape, value] = [fields.find((field) => field.name === name)?.shape, values[name]];
    const isFlag = typeof value === "boolean" && (!shape || optionsOf(shape).every(isFlagOption));
    if (isFlag && value) docs.push(`:${name}`);
    if (value === undefined && shape && !optionsOf(shape).every(isFlagOption)) hasGap = true;
    if (isFlag || value === undefined) continue;
    const isNamed = shape ? hasGap && shape.kind === "optional" : fields.length > 0;
    const doc = valueDoc(shape?.kind === "optional" ? shape.present : shape, value, print);
    docs.push(isNamed ? [`:${name} `, doc] : doc);
  }
  return docs;
}

function isFlagOption(option: Shape): boolean {
  return option.kind === "boolean" || (option.kind === "enum" && option.choices[0] === undefined);
}

function valueDoc(declared: Shape | undefined, value: unknown, print: Print): Doc {
  if (typeof value !== "object" || value === null) {
    return declared?.kind === "union" ? scalarToken(declared, value as never) : plainToken(value);
  }
  const shape = declared && optionFor(declared, value);
  if (Array.isArray(value) || value instanceof Set) {
    const itemShape = (i: number): Shape | undefined =>
      shape?.kind === "tuple" ? shape.items[i] : shape && "item" in shape ? shape.item : undefined;
    const items = Array.from(value, (item, i) => valueDoc(itemShape(i), item, print));
    return bracketed("[", items, "]");
  }
  if (value instanceof Map || shape?.kind === "dictionary") {
    const valueShape = shape && "value" in shape ? shape.value : undefined;
    const entries = value instanceof Map ? [...value] : Object.entries(value);
    const items = entries.map(([key, item]) => [
      valueDoc(undefined, key, print),
      " ",
      valueDoc(valueShape, item, print),
    ]);
    return bracketed("{", items, "}");
  }
  if (shape?.kind === "record") return bracketed("{", fieldDocs(shape.fields, value as Fields, print), "}");
  return "tag" in value ? print(value as AnyNode) : bracketed("{", fieldDocs([], value as Fields, print), "}");
}
