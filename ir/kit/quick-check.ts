/**
 * `--verify` checks every node after every pass, and nearly all are fine. This recognises those several times faster
 * than zod does. It may say no to a valid node: the node's schema then has the last word, and words the complaint.
 */
import type { Field, Shape } from "./fields.ts";
import type { Production } from "./grammar.ts";
import type { AnyNode } from "./node.ts";

type Fields = Readonly<Record<string, unknown>>;

/** Like `shallowSchemaOf`, it does not look into children. */
export function isPlainlyValid({ fields }: Production, node: AnyNode): boolean {
  const { span } = node;
  if (span === undefined) return hasJust(fields, node as never, 1);
  return isSpan(span) && hasJust(fields, node as never, 2);
}

function isSpan(span: AnyNode["span"]): boolean {
  const { isFinite: isNumber } = Number;
  if (!span || !isNumber(span.line) || !isNumber(span.column)) return false;
  return isNumber(span.endLine) && isNumber(span.endColumn) && Object.keys(span).length === 4;
}

function hasJust(fields: readonly Field[], owner: Fields, otherKeys: number): boolean {
  let keys = otherKeys;
  for (const { name, shape } of fields) {
    const value = owner[name];
    if (!fits(shape, value)) return false;
    if (value !== undefined || name in owner) keys++;
  }
  return keys === Object.keys(owner).length;
}

function fits(shape: Shape, value: unknown): boolean {
  switch (shape.kind) {
    case "node":
      return value !== undefined;
    case "optional":
      return value === undefined || fits(shape.present, value);
    case "record":
      return (
        typeof value === "object" &&
        value !== null &&
        !Array.isArray(value) &&
        hasJust(shape.fields, value as Fields, 0)
      );
    case "list":
      if (shape.refined || !Array.isArray(value)) return false;
      for (const item of value) if (!fits(shape.item, item)) return false;
      return true;
    case "enum":
      return !shape.refined && shape.choices.includes(value as string);
    default:
      return !shape.refined && typeof value === shape.kind && (shape.kind !== "number" || Number.isFinite(value));
  }
}
