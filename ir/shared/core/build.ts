/** Building expressions. Each builder works in any language that has its form, whatever the children are. */

import { Prim } from "../known-names.ts";
import type { Type } from "../type-syntax.ts";
import { isUnliftedTypeName, splitTypeApp } from "../types.ts";
import type { Literal } from "./literal.ts";

export type Fresh = (hint: string) => string;

export const FAIL = { tag: "Fail" } as const;
export const WILDCARD = { tag: "PWild" } as const;
/** For a match that the compiler made up, on a value that is not unlifted. */
export const SOME_TYPE = { tag: "TypeWildcard" } as const;

export function variable(name: string) {
  return { tag: "Var", name } as const;
}

export function con(name: string) {
  return { tag: "Con", name } as const;
}

export function text(value: string) {
  return { tag: "Literal", value: { tag: "Text", value } } as const;
}

export function lit({ kind, value }: Literal) {
  return { tag: "Lit", kind, value } as const;
}

export function call<const Fn, const Arg>(fn: Fn, args: readonly Arg[]) {
  return args.length === 0 ? fn : ({ tag: "App", fn, args } as const);
}

export function lambda<const Body>(params: readonly string[], body: Body, action = false) {
  return params.length === 0 ? body : ({ tag: "Lambda", params, ...(action && { action }), body } as const);
}

export function bind<const Rhs>(name: string, rhs: Rhs) {
  return { tag: "Bind", name, rhs } as const;
}

export function letIn<const Rhs, const Body>(name: string, rhs: Rhs, body: Body) {
  return { tag: "Let", binding: bind(name, rhs), body } as const;
}

/** `let !name = scrutinee in body` */
export function evaluate<const Scrutinee, const Body>(name: string, scrutinee: Scrutinee, body: Body) {
  return { tag: "Case", scrutinee, binder: name, alts: [], fallback: body } as const;
}

/** Names a value lazily, unless its type is unlifted and so has no thunks. */
export function nameValue<const Value, const Body>(name: string, type: Type, value: Value, body: Body) {
  return isUnliftedTypeName(splitTypeApp(type).name) ? evaluate(name, value, body) : letIn(name, value, body);
}

/** A Case whose binder nothing uses. */
export function caseOf<const Scrutinee, const Alt, const Fallback = never>(
  scrutinee: Scrutinee,
  alts: readonly Alt[],
  fallback: Fallback | undefined,
  fresh: Fresh,
) {
  return { tag: "Case", scrutinee, binder: fresh("wild"), alts, ...(fallback && { fallback }) } as const;
}

export function ifThenElse<const Test, const Yes, const No>(test: Test, yes: Yes, no: No, fresh: Fresh) {
  const alts = [
    { tag: "ConAlt", name: Prim.True, fields: [], body: yes },
    { tag: "ConAlt", name: Prim.False, fields: [], body: no },
  ] as const;
  return { tag: "Case", scrutinee: test, binder: fresh("wild"), alts } as const;
}

/** The first alternative that does not fail. One needs no Else, and none is a failure. */
export function firstOf<const Alternative>(alternatives: readonly Alternative[]) {
  return alternatives.length > 1 ? ({ tag: "Else", alternatives } as const) : (alternatives[0] ?? FAIL);
}

/** A pattern with a data constructor that has no context. */
export function conPattern<const Arg = never>(name: string, args: readonly Arg[]) {
  return { tag: "PCon", name, dictionaries: [], args } as const;
}

/** A clause without guards or a `where`. */
export function plainClause<const Pattern, const Body>(pattern: Pattern, body: Body) {
  return {
    tag: "Clause",
    patterns: [pattern],
    where: [],
    alternatives: [{ tag: "Alternative", guards: [], body }],
  } as const;
}

/** A match that the compiler made up. Its clauses must leave nothing out. */
export function generatedMatch<const Scrutinee, const Clause>(scrutinee: Scrutinee, clauses: readonly Clause[]) {
  return { tag: "Match", site: { kind: "generated" }, scrutinee, type: SOME_TYPE, clauses } as const;
}
