/** `if`, `case` and their relatives. */
import { variable } from "../calls.ts";
import { guardedAlternatives, rows } from "../clauses.ts";
import { atom, bare, commas, extension, hs, MAY_FAIL, open, type Phrase, typed, UNDEFINED } from "../code.ts";
import { type Form, form } from "../form.ts";
import { opaque } from "../observe.ts";
import type { Scope } from "../scope.ts";
import { BOOL, LIST, MAYBE } from "../standard-types.ts";
import { construct, constructorsOf, pinned, type Type, typeOf } from "../types.ts";

export function caseOf(scope: Scope, scrutinee: Phrase, from: Type, result: Type): Phrase {
  const alternatives = rows(scope, {
    parameters: [from],
    result,
    arrow: "->",
    write: ({ patterns, rest }) => hs`${commas(patterns.map(bare))} ${rest}`,
  });
  return typed(result, open`case ${bare(pinned(scrutinee))} of ${scope.block(alternatives)}`);
}

/** Rebuilds what it took apart, perhaps with two fields of one type exchanged. */
const identityCase = form("a", 1, "drop-identity-cases", (scope, type) => {
  const variants = constructorsOf(type);
  if (variants.length === 0) return undefined;
  const alternatives = variants.map((variant) => {
    const inner = scope.inner({ size: 0 });
    const fields = variant.fields.map((field) => ({ pattern: inner.bind(field.type), value: inner.locals.at(-1) }));
    const rebuilt = fields.flatMap(({ value }) =>
      value ? [scope.dice.chance(0.8) ? variable(value.name, value.type) : inner.term(value.type)] : [],
    );
    const patterns = fields.map(({ pattern }) => pattern);
    return hs`${bare(construct(variant, patterns))} -> ${bare(typed(type, construct(variant, rebuilt)))}`;
  });
  return open`case ${bare(pinned(opaque(scope.term(type))))} of ${scope.block(alternatives)}`;
});

export const branches: readonly Form[] = [
  form("a", 6, "If", (scope, type) => {
    const [condition, yes, no] = [scope.term(BOOL), scope.term(type), scope.term(type)];
    return open`if ${bare(condition)} then ${bare(yes)} else ${bare(no)}`;
  }),

  form("a", 2, "MultiWayIf lower-guards", (scope, type) => {
    const isTotal = scope.dice.chance(0.9);
    const alternatives = guardedAlternatives(scope, type, "->", isTotal);
    return atom`(if ${alternatives})${extension("MultiWayIf")}${isTotal ? "" : MAY_FAIL}`;
  }),

  form("a", 8, "Match Case Join match warn known-case", (scope, type) => {
    const from = scope.type();
    return caseOf(scope, scope.term(from), from, type);
  }),

  form("a", 25, "Match Case Join match merge-cases known-case", (scope, type) => {
    const local = scope.dice.pickIfAny(scope.locals.filter((value) => !value.pins && value.variables.length === 0));
    const canExamine = local && constructorsOf(local.type).length > 0;
    return canExamine ? caseOf(scope, variable(local.name, local.type), local.type, type) : undefined;
  }),

  form("a", 2, "Case Join case-of-case straighten-cases inline-joins", (scope, type) => {
    const [first, second] = [scope.type(), scope.type("Eq")];
    const inner = scope.smaller();
    return caseOf(inner, caseOf(inner, opaque(inner.term(first)), first, second), second, type);
  }),

  { ...identityCase, example: (scope) => typeOf(scope.dice.pick([MAYBE, LIST]), scope.type("Show")) },

  form("a", 0.2, "check-coverage", (scope) => {
    const scrutinee = typed(scope.type("Forceable"), UNDEFINED);
    return open`case ${bare(pinned(scrutinee))} of {}${extension("EmptyCase")}`;
  }),
];
