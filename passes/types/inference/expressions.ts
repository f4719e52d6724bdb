/**
 * Expressions, bidirectionally (Peyton Jones and others, "Practical type inference for arbitrary-rank types", 2007).
 * The expected type is pushed inwards. Where there is none, a hole takes its place.
 */

import { Numbers } from "../../../ir/shared/known-names.ts";
import type { In, Out } from "../../../ir/types/support/syntax.ts";
import { buildAll, type Later, type Phrase } from "../solver/problems.ts";
import { expose, listOf } from "../terms/term.ts";
import { checkApplication } from "./applications.ts";
import { inferGroups } from "./bindings.ts";
import type { Checker, Expectation } from "./checker.ts";
import { checkFunction, checkMatch } from "./clauses.ts";
import { checkLiteral, method } from "./literals.ts";
import { checkPolymorphic } from "./polymorphism.ts";
import { checkConstruction, checkUpdate } from "./records.ts";
import { siteOf } from "./wording.ts";

export function checkExpr(checker: Checker, expr: In<"Expr">, expected: Expectation): Later<Out<"Expr">> {
  if (expose(expected.type).kind === "scheme") {
    return checkPolymorphic(checker, expr, expected, "the `forall` in the expected type");
  }
  switch (expr.tag) {
    case "Literal":
      return checkLiteral(checker, expr, expected);
    case "Clauses":
      return checkFunction(checker, expr, expected);
    case "Match":
      return checkMatch(checker, expr, expected);
    case "LetGroups": {
      const groups = inferGroups(checker, expr.groups);
      const body = checkExpr(checker, expr.body, expected);
      return () => ({ ...expr, groups: groups(), body: body() });
    }
    case "List":
      return checkList(checker, expr, expected);
    case "Range":
      return checkRange(checker, expr, expected);
    case "Construct":
      return checkConstruction(checker, expr, expected);
    case "Update":
      return checkUpdate(checker, expr, expected);
    default:
      return checkApplication(checker, expr, expected);
  }
}

function elementOf(checker: Checker, expr: In<"Expr">, expected: Expectation): Expectation {
  const type = checker.unknown("a");
  checker.equate(siteOf(expr), listOf(type), expected);
  const isDictated = expose(type).kind !== "unknown";
  const alike: Phrase = () => "All the elements of a list have one type.";
  return { type, because: isDictated ? expected.because : alike };
}

function checkList(checker: Checker, expr: In<"List">, expected: Expectation): Later<Out<"Expr">> {
  const element = elementOf(checker, expr, expected);
  const items = expr.items.map((item) => checkExpr(checker, item, element));
  return () => ({ ...expr, items: buildAll(items) });
}

function checkRange(checker: Checker, expr: In<"Range">, expected: Expectation): Later<Out<"Expr">> {
  const element = elementOf(checker, expr, expected);
  const from = checkExpr(checker, expr.from, element);
  const next = expr.next && checkExpr(checker, expr.next, element);
  const to = expr.to && checkExpr(checker, expr.to, element);
  const bounded = next ? Numbers.enumFromThenTo : Numbers.enumFromTo;
  const endless = next ? Numbers.enumFromThen : Numbers.enumFrom;
  const enumerate = method(checker, siteOf(expr), to ? bounded : endless, Numbers.Enum, element.type);
  const type = checker.written(element.type);
  const ofLiterals = [expr.from, expr.next, expr.to].every((end) => !end || (end.tag === "Literal" && !end.negated));
  return () => ({ ...expr, ofLiterals, from: from(), next: next?.(), to: to?.(), type: type(), method: enumerate() });
}
