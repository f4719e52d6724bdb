/** Checking that a value is a program of a language: first the schema, then the invariants. */
import type * as z from "zod";
import type { Field, Shape } from "./fields.ts";
import { type Grammar, productionsOf } from "./grammar.ts";
import type { Language } from "./language.ts";
import type { AnyNode, Span } from "./node.ts";
import { isPlainlyValid } from "./quick-check.ts";
import { shallowSchemaOf } from "./schema.ts";
import { describe } from "./traverse.ts";

export type Path = readonly (string | number)[];

export interface Violation {
  /** From the root to the bad value. */
  readonly path: Path;
  readonly expected: string;
  readonly found: string;
  /** That of the nearest enclosing node that has one. */
  readonly span: Span | undefined;
}

type Fault = { path: (string | number)[]; expected: string; found: string };
type Fields = Readonly<Record<string | number, unknown>>;

/** The first thing that is wrong with `program`, if any is. */
export function verify(language: Language, program: unknown): Violation | undefined {
  const fault = checkNode(language.grammar, language.grammar.entry, program) ?? checkInvariants(language, program);
  return fault && { ...fault, span: spanAlong(program, fault.path) };
}

export function describeViolation({ path, expected, found }: Omit<Violation, "span">): string {
  return `at ${showPath(path)}: expected ${expected}, but found ${found}`;
}

function showPath(path: Path): string {
  const steps = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`));
  if (steps.length > 40) steps.splice(15, steps.length - 35, ".…");
  return `program${steps.join("")}`;
}

export function describeSort(grammar: Grammar, sort: string): string {
  const tags = productionsOf(grammar, sort).map((each) => each.tag);
  return `${/^[AEIOU]/.test(sort) ? "an" : "a"} ${sort} of ${grammar.name} (${tags.join(", ")})`;
}

function checkNode(grammar: Grammar, sort: string, value: unknown): Fault | undefined {
  const production = grammar.productions.get((value as AnyNode | undefined)?.tag as string);
  if (production?.sort !== sort) return { path: [], expected: describeSort(grammar, sort), found: describe(value) };
  const isValid = isPlainlyValid(production, value as AnyNode);
  const issue = isValid ? undefined : shallowSchemaOf(production).safeParse(value).error?.issues[0];
  return issue ? faultOf(issue, value as AnyNode) : checkFields(grammar, production.children, value as Fields);
}

function checkFields(grammar: Grammar, fields: readonly Field[], owner: Fields): Fault | undefined {
  for (const { name, shape } of fields) {
    const fault = checkChildren(grammar, shape, owner[name]);
    if (fault) return under(name, fault);
  }
  return undefined;
}

function checkChildren(grammar: Grammar, shape: Shape, value: unknown): Fault | undefined {
  if (shape.kind === "node") return checkNode(grammar, shape.sort, value);
  if (shape.kind === "optional") return value === undefined ? undefined : checkChildren(grammar, shape.present, value);
  if (shape.kind === "record") return checkFields(grammar, shape.fields, value as Fields);
  if (shape.kind !== "list") return undefined;
  const items = value as readonly unknown[];
  for (let i = 0; i < items.length; i++) {
    const fault = checkChildren(grammar, shape.item, items[i]);
    if (fault) return under(i, fault);
  }
  return undefined;
}

function under(key: string | number, fault: Fault): Fault {
  fault.path.unshift(key);
  return fault;
}

function faultOf(issue: z.core.$ZodIssue, node: AnyNode): Fault {
  const path = issue.path as (string | number)[];
  const value = path.reduce<unknown>((owner, key) => (owner as Fields | undefined)?.[key], node);
  const found = value === undefined ? "nothing" : describe(value);
  switch (issue.code) {
    case "unrecognized_keys":
      return { path, expected: `only the fields that ${node.tag} declares`, found: issue.keys.join(", ") };
    case "invalid_value":
      return { path, expected: `one of ${issue.values.join(", ")}`, found };
    case "invalid_type": {
      const names: Fields = { array: "a list", object: "a record", int: "a whole number", nonoptional: "a node" };
      return { path, expected: String(names[issue.expected] ?? `a ${issue.expected}`), found };
    }
    default:
      return { path, expected: `a value that its schema accepts (${issue.message})`, found };
  }
}

function checkInvariants(language: Language, program: unknown): Fault | undefined {
  let fault: Fault | undefined;
  const reject = (node: AnyNode, expected: string): void => {
    const name = (node as { name?: unknown }).name;
    const found = typeof name === "string" ? `${node.tag} ${name}` : describe(node);
    fault ??= { path: reversedPathTo(node, program)?.reverse() ?? [], expected, found };
  };
  for (const invariant of language.invariants) if (!fault) invariant(program as never, reject);
  return fault;
}

function reversedPathTo(target: AnyNode, value: unknown): (string | number)[] | undefined {
  if (value === target) return [];
  if (typeof value !== "object" || value === null) return undefined;
  for (const [key, child] of Object.entries(value)) {
    const path = reversedPathTo(target, child);
    path?.push(Array.isArray(value) ? Number(key) : key);
    if (path) return path;
  }
  return undefined;
}

function spanAlong(program: unknown, path: Path): Span | undefined {
  let value = program as (Fields & AnyNode) | undefined;
  let span = value?.span;
  for (const key of path) {
    value = value?.[key] as typeof value;
    if (typeof value?.span?.line === "number") span = value.span;
  }
  return span;
}
