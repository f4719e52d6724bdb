/** Building code. Each result is typed by its own shape, so it fits any language that has the forms in it. */
import { Prim } from "../../shared/known-names.ts";

type Named<Tag> = { readonly tag: Tag; readonly name: string };
type Site = { readonly kind: "lambda" | "if" | "multi-way-if" | "do" | "comprehension" | "generated" };
type Literal<Value> = { readonly tag: "Literal"; readonly value: Value; readonly negated: false };
type App<Fn, Args> = { readonly tag: "App"; readonly fn: Fn; readonly args: Args };
type PCon<Args> = { readonly tag: "PCon"; readonly name: string; readonly args: Args };
type Clauses<Cs> = { readonly tag: "Clauses"; readonly site: Site; readonly clauses: Cs };
type Match<Scrutinee, Cs> = {
  readonly tag: "Match";
  readonly site: Site;
  readonly scrutinee: Scrutinee;
  readonly clauses: Cs;
};
type Clause<Patterns, Body> = {
  readonly tag: "Clause";
  readonly patterns: Patterns;
  readonly where: readonly [];
  readonly alternatives: readonly [{ readonly tag: "Alternative"; readonly guards: readonly []; readonly body: Body }];
};
type List = readonly unknown[];

export const wildcard = { tag: "PWild" } as const;

export function variable(name: string): Named<"Var"> {
  return { tag: "Var", name };
}

export function con(name: string): Named<"Con"> {
  return { tag: "Con", name };
}

export function text(value: string): Literal<{ readonly tag: "Text"; readonly value: string }> {
  return { tag: "Literal", value: { tag: "Text", value }, negated: false };
}

/** An Int outright, where a plain literal would be overloaded. */
export function int(
  value: number,
): App<Named<"Con">, readonly [Literal<{ tag: "Unboxed"; kind: "int"; value: string }>]> {
  return apply(con(Prim.IntBox), {
    tag: "Literal",
    value: { tag: "Unboxed", kind: "int", value: `${value}` },
    negated: false,
  });
}

export function apply<const Fn, const Args extends List>(fn: Fn, ...args: Args): App<Fn, Args> {
  return { tag: "App", fn, args };
}

export function call<const Args extends List>(name: string, ...args: Args): App<Named<"Var">, Args> {
  return apply(variable(name), ...args);
}

export function binder(name: string): Named<"PVar"> {
  return { tag: "PVar", name };
}

export function conPattern<const Args extends List>(name: string, args: Args): PCon<Args> {
  return { tag: "PCon", name, args };
}

export function clause<const Patterns extends List, const Body>(
  patterns: Patterns,
  body: Body,
): Clause<Patterns, Body> {
  return { tag: "Clause", patterns, where: [], alternatives: [{ tag: "Alternative", guards: [], body }] };
}

export function functionOf<const Cs extends List>(kind: Site["kind"], clauses: Cs): Clauses<Cs> {
  return { tag: "Clauses", site: { kind }, clauses };
}

export function lambda<const Body>(
  names: readonly string[],
  body: Body,
): Clauses<readonly [Clause<Named<"PVar">[], Body>]> {
  return functionOf("generated", [clause(names.map(binder), body)]);
}

export function caseOf<const Scrutinee, const Cs extends List>(
  kind: Site["kind"],
  scrutinee: Scrutinee,
  clauses: Cs,
): Match<Scrutinee, Cs> {
  return { tag: "Match", site: { kind }, scrutinee, clauses };
}

/** Names a value, lazily. Unlike a `let`, this is never generalised, so the value is computed once. */
export function naming<const Value, const Body>(
  name: string,
  value: Value,
  body: Body,
): Match<Value, readonly [Clause<readonly [Named<"PVar">], Body>]> {
  return caseOf("generated", value, [clause([binder(name)], body)]);
}

/** `name @"label"` */
export function atLabel(
  name: string,
  label: string,
): {
  readonly tag: "ApplyType";
  readonly fn: Named<"Var">;
  readonly type: { readonly tag: "TypeString"; readonly value: string };
} {
  return { tag: "ApplyType", fn: variable(name), type: { tag: "TypeString", value: label } };
}
