/** Putting zod's complaint about a node in the grammar's words. */
import type * as z from "zod";
import { type Field, optionsOf, type Shape } from "./fields.ts";
import { describeSort, type Grammar, type Production } from "./grammar.ts";
import { describe, withArticle } from "./kit-error.ts";
import type { AnyNode } from "./node.ts";
import { type Path, partAt } from "./paths.ts";

export interface Fault {
  /** From the root to the bad value. */
  readonly path: Path;
  readonly expected: string;
  readonly found: string;
}

type Issue = z.core.$ZodIssue;

export function faultOf(issues: readonly Issue[], node: AnyNode, production: Production, grammar: Grammar): Fault {
  const issue = innermost(issues[0] as Issue);
  const path = issue.path as Path;
  const value = path.reduce<unknown>(partAt, node);
  const stray = issues.find((other) => other.code === "unrecognized_keys" && other.path.length === 0);
  const instead = stray?.code === "unrecognized_keys" ? ` (${node.tag} has no field ${stray.keys.join(", ")})` : "";
  const isAbsent =
    value === undefined && !Object.hasOwn(Object(path.slice(0, -1).reduce<unknown>(partAt, node)), path.at(-1) ?? "");
  const found = isAbsent ? `nothing${instead}` : describe(value);
  if (issue.code === "unrecognized_keys") {
    return { path, expected: `only the fields that ${node.tag} declares`, found: issue.keys.join(", ") };
  }
  if (issue.code === "invalid_type" && issue.expected === "int") return { path, expected: "a whole number", found };
  const shape = shapeAt(fieldShape(production.fields, path[0]), path.slice(1));
  const isKind = ["invalid_type", "invalid_value", "invalid_union"].includes(issue.code);
  const isBadChild = shape && issue.code === "custom" && issue.message === "Invalid input" && holdsNode(shape);
  const isInfinite = typeof value === "number" && !Number.isFinite(value) && issue.code === "invalid_type";
  if (isInfinite && shape?.kind === "number") return { path, expected: "a finite number", found };
  if (shape && (isKind || isBadChild)) return { path, expected: describeShape(shape, grammar), found };
  return { path, expected: `a value that its schema accepts (${issue.message})`, found };
}

/** Of a union's options, the one that got past the outside of the value is the one that was meant. */
function innermost(issue: Issue): Issue {
  if (issue.code !== "invalid_union") return issue;
  const [meant, rival] = issue.errors.filter((issues) => issues.every(({ path }) => path.length > 0));
  const inner = rival ? undefined : meant?.[0];
  return inner ? innermost({ ...inner, path: [...issue.path, ...inner.path] }) : issue;
}

function holdsNode(shape: Shape): boolean {
  return optionsOf(shape).some(({ kind }) => kind === "node");
}

function fieldShape(fields: readonly Field[], key: unknown): Shape | undefined {
  return fields.find(({ name }) => name === key)?.shape;
}

function shapeAt(shape: Shape | undefined, [key, ...rest]: Path): Shape | undefined {
  if (!shape || key === undefined) return shape;
  const parts = optionsOf(shape).flatMap((option) => {
    if (option.kind === "record") return fieldShape(option.fields, key) ?? [];
    if (option.kind === "dictionary" || option.kind === "map") return option.value;
    if (typeof key !== "number") return [];
    return option.kind === "list" ? option.item : option.kind === "tuple" ? (option.items[key] ?? []) : [];
  });
  return parts.length === 1 ? shapeAt(parts[0], rest) : undefined;
}

export function describeShape(shape: Shape, grammar: Grammar): string {
  switch (shape.kind) {
    case "node":
      return describeSort(grammar, shape.sort);
    case "optional":
      return describeShape(shape.present, grammar);
    case "union":
      return [...new Set(shape.options.map((option) => describeShape(option, grammar)))].join(" or ");
    case "enum":
      return `${shape.choices.length > 1 ? "one of " : ""}${shape.choices.map(String).join(", ")}`;
    case "tuple":
      return `a tuple of ${shape.items.length}`;
    case "dictionary":
      return "a record";
    case "map":
      return "a Map";
    case "set":
      return "a Set";
    case "data":
      return "a value";
    default:
      return withArticle(shape.kind);
  }
}
