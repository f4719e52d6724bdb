/** The patterns that need no declaration. Literals, records and synonyms are with their terms. */
import { app, atom, bare, closed, commas, extension, MAY_FAIL, optional, type Phrase } from "../code.ts";
import { type Form, form } from "../form.ts";
import type { Scope } from "../scope.ts";
import { functionOf } from "../standard-types.ts";
import { argumentOf, construct, constructorsOf, pinned, type Type, writeType } from "../types.ts";
import { shownAt } from "./data-types.ts";

type Subpattern = (scope: Scope, type: Type) => Phrase;

/** These cannot fail unless a pattern inside them does. */
function wrappers(inside: Subpattern): Form[] {
  return [
    form("a", 4, "PWild", () => atom`_`),
    form("a", 1.5, "PAs", (scope, type) => atom`${scope.bind(type)}@${inside(scope, type)}`),
    form("Forceable a => a", 2, "PBang match-bangs", (scope, type) => {
      return app`!${inside(scope, type)}${extension("BangPatterns")}`;
    }),
    form("a", 0.7, "PAnnotated", (scope, type) => {
      return atom`(${closed(inside(scope, type))} :: ${bare(writeType(type))})${extension("ScopedTypeVariables")}`;
    }),
    // The view sees no local, because in a `let` a later binder could capture it.
    form("a", 1, "PView match-views", (scope, type) => {
      const outside = scope.inner({ locals: [], isShared: false, size: 1 });
      const result = outside.type();
      const view = closed(pinned(outside.term(functionOf([type], result))));
      return atom`(${view} -> ${bare(inside(scope, result))})${extension("ViewPatterns")}`;
    }),
  ];
}

function constructorPattern(inside: Subpattern, mostVariants: number): Form["make"] {
  return (scope, type) => {
    const variants = constructorsOf(type);
    const variant = variants.length <= mostVariants ? scope.dice.pickIfAny(variants) : undefined;
    const fields = variant?.fields.map((field) => inside(scope, field.type));
    return variant && fields && construct(variant, fields);
  };
}

const refutable: Subpattern = (scope, type) => scope.pattern(type);
const total: Subpattern = (scope, type) => scope.totalPattern(type);

export const patterns: readonly Form[] = [
  ...wrappers(refutable),
  form("a", 25, "PCon PTuple PChain match-constructors", constructorPattern(refutable, Infinity)),
  shownAt(
    "strict",
    form("a", 1, "constructors rebox-fields lay-out-fields make-wrappers", constructorPattern(refutable, Infinity)),
  ),
  shownAt("newtype", form("a", 1, "erase-newtypes tidy-patterns", constructorPattern(refutable, Infinity))),
  form("a", 1.5, "PLazy remove-lazy-patterns", (scope, type) => app`~${scope.pattern(type)}${MAY_FAIL}`),
  form("[a]", 10, "PList", (scope, type) => {
    return atom`[${commas(scope.dice.several(1, 3, () => optional(bare(scope.pattern(argumentOf(type))))))}]`;
  }),
  form("Integral a => a", 2, "PNPlusK match-n-plus-k", (scope, type) => {
    return atom`(${scope.bind(type)} + ${String(scope.dice.between(1, 3))})${extension("NPlusKPatterns")}`;
  }),
  // Rows that have the same view share its call.
  form("Integral a => a", 1.5, "PView match-views", (scope, type) => {
    const view = scope.dice.pick(["abs", "negate", "(`mod` 2)", "(`mod` 3)"]);
    return atom`(${view} -> ${bare(scope.pattern(type))})${extension("ViewPatterns")}`;
  }),
];

export const totalPatterns: readonly Form[] = [
  ...wrappers(total),
  form("a", 30, "", (scope, type) => scope.bind(type)),
  form("a", 60, "PCon PTuple rebox-fields worker-wrapper", constructorPattern(total, 1)),
  form("a", 1.5, "PLazy", (scope, type) => app`~${scope.totalPattern(type)}`),
];
