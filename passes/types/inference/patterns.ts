/** Patterns, from left to right. One that reveals a hidden type or a constraint leaves the checker in a new scope. */
import { ARROW, CONS, tupleName, unboxedTupleName } from "../../../ir/shared/names.ts";
import { quoteName } from "../../../ir/shared/show-type.ts";
import type { In, Out } from "../../../ir/types/support/syntax.ts";
import { buildAll, type Later, type Phrase } from "../solver/problems.ts";
import { arrows, constant, expose, follow, listOf, operands, type Term } from "../terms/term.ts";
import type { Checker, Expectation, Site } from "./checker.ts";
import { checkConstructorPattern } from "./constructor-patterns.ts";
import { checkLiteralPattern, checkNPlusK } from "./literals.ts";
import { assuming, open, skolemise, withProofs } from "./polymorphism.ts";
import { siteOf } from "./wording.ts";

/** The types that a `let` has already given to the variables of its pattern. */
export type Declared = ReadonlyMap<string, Term>;

/** These do not look at the value themselves, so it can stay as polymorphic as it is. */
const PASSES_VALUE_ON: readonly In<"Pattern">["tag"][] = [
  "PWild",
  "PVar",
  "PAs",
  "PBang",
  "PLazy",
  "PView",
  "PAnnotated",
];

export function checkPattern(
  checker: Checker,
  pattern: In<"Pattern">,
  expected: Expectation,
  declared?: Declared,
): Later<Out<"Pattern">> {
  const site = { at: pattern, subject: () => "this pattern" };
  const inner = (part: In<"Pattern">, type: Term): Later<Out<"Pattern">> =>
    checkPattern(checker, part, { ...expected, type }, declared);
  if (isPolymorphic(expected.type) && !PASSES_VALUE_ON.includes(pattern.tag)) {
    return specialised(checker, site, expected, checker.hole(), (type) => inner(pattern, type));
  }
  if (pattern.tag === "PVar" || pattern.tag === "PAs" || pattern.tag === "PNPlusK") {
    bindVariable(checker, pattern, expected.type, declared);
  }
  switch (pattern.tag) {
    case "PWild":
    case "PVar":
      return () => pattern;
    case "PAs":
    case "PBang": {
      const rest = inner(pattern.pattern, expected.type);
      return () => ({ ...pattern, pattern: rest() });
    }
    case "PLazy": {
      const { scope } = checker;
      const rest = inner(pattern.pattern, expected.type);
      if (checker.scope === scope) return () => ({ ...pattern, pattern: rest() });
      const message = "A lazy pattern may never be matched, so it cannot reveal a hidden type or a constraint.";
      return checker.fail(pattern, "lazy-existential", message);
    }
    case "PAnnotated": {
      for (const name of pattern.binds) checker.typeVariables.set(name, checker.unknown(name));
      const annotation = checker.read(pattern.type);
      const check = (): Later<Out<"Pattern">> => {
        const type = checker.written(annotation);
        const annotated = { type: annotation, because: () => "The annotation says so." };
        const rest = checkPattern(checker, pattern.pattern, annotated, declared);
        return () => ({ tag: "PAnnotated", pattern: rest(), type: type(), span: pattern.span });
      };
      if (isPolymorphic(expected.type)) return specialised(checker, site, expected, annotation, check);
      checker.equate(site, annotation, expected);
      return check();
    }
    case "PView":
      return checkView(checker, pattern, expected, declared);
    case "PCon":
    case "PRecord":
      return checkConstructorPattern(checker, pattern, expected, (part, field) =>
        checkPattern(checker, part, field, declared),
      );
    case "PTuple": {
      const parts = pattern.items.map((item) => ({ item, type: checker.unknown() }));
      const name = (pattern.unboxed ? unboxedTupleName : tupleName)(parts.length);
      checker.equate(site, constant(name, ...parts.map(({ type }) => type)), expected);
      const items = parts.map(({ item, type }) => inner(item, type));
      return () => ({ ...pattern, items: buildAll(items) });
    }
    case "PList": {
      const element = checker.unknown("a");
      checker.equate(site, listOf(element), expected);
      const because = (item: In<"Pattern">): Phrase | undefined =>
        item.tag === "PCon" && item.name === CONS
          ? () => "Square brackets add another list: `(x:xs)` takes round ones."
          : expected.because;
      const items = pattern.items.map((item) =>
        checkPattern(checker, item, { type: element, because: because(item) }, declared),
      );
      return () => ({ ...pattern, items: buildAll(items) });
    }
    case "PLiteral":
      return checkLiteralPattern(checker, pattern, expected);
    case "PNPlusK":
      return checkNPlusK(checker, pattern, expected.type);
  }
}

function bindVariable(checker: Checker, at: In<"PVar" | "PAs" | "PNPlusK">, type: Term, declared?: Declared): void {
  const promised = declared?.get(at.name);
  if (promised) {
    const because = (): string => `That is how ${quoteName(at.name)} is declared or used.`;
    checker.equate({ at, subject: () => "this part of the pattern" }, type, { type: promised, because });
    return;
  }
  // Without an annotation, an argument is not polymorphic.
  const top = follow(type);
  if (top.kind === "unknown") top.admitsForall = false;
  checker.environment.defineOpen(at.name, { type });
}

function isPolymorphic(type: Term): boolean {
  return expose(type).kind === "scheme";
}

/** Matches a polymorphic value at the `special` type. If either type has a context, a view adapts the value. */
function specialised(
  checker: Checker,
  site: Site,
  general: Expectation,
  special: Term,
  check: (type: Term) => Later<Out<"Pattern">>,
): Later<Out<"Pattern">> {
  const { assumptions, proofs } = checker.scoped(() => {
    const rigid = skolemise(checker, special, "the annotation");
    const opened = open(checker, site, general.type);
    checker.equate(site, rigid.type, { ...general, type: opened.type });
    return { assumptions: rigid.assumptions, proofs: opened.proofs };
  });
  const type = checker.written(special);
  const pattern = check(special);
  if (assumptions.length + proofs.length === 0) return pattern;
  const name = checker.owner.fresh("x");
  const body = assuming(checker, assumptions, () => withProofs({ tag: "Var", name }, proofs));
  return () => {
    const view: Out<"Expr"> = { tag: "Lambda", params: [name], body: body() };
    return { tag: "PView", view, pattern: pattern(), type: type(), span: site.at?.span };
  };
}

function checkView(
  checker: Checker,
  pattern: In<"PView">,
  expected: Expectation,
  declared?: Declared,
): Later<Out<"Pattern">> {
  const site = siteOf(pattern.view);
  const view = checker.inferExpr(pattern.view);
  const [parameter, result] = operands(ARROW, view.type, checker.scope.known) ?? [checker.unknown(), checker.unknown()];
  const check = (argument: Term): Later<Out<"Pattern">> => {
    const because = (): string => "A view is applied to the value that is being matched.";
    checker.equate(site, view.type, { type: arrows([argument], result), because });
    const type = checker.written(result);
    const viewed = { type: result, because: () => "It is matched against the result of the view." };
    const rest = checkPattern(checker, pattern.pattern, viewed, declared);
    return () => ({ ...pattern, view: view.build(), pattern: rest(), type: type() });
  };
  return isPolymorphic(expected.type) ? specialised(checker, site, expected, parameter, check) : check(expected.type);
}
