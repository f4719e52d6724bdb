/** The words for a call that has too many arguments, or too few. */

import { Base, Prim } from "../../../ir/shared/known-names.ts";
import { ARROW, tupleShape } from "../../../ir/shared/names.ts";
import { counted } from "../../../ir/shared/show-type.ts";
import type { In } from "../../../ir/types/support/syntax.ts";
import { isEqual } from "../terms/compare.ts";
import { operands, spine, type Term } from "../terms/term.ts";
import type { Expectation, Site } from "./checker.ts";
import { describe, isInfix } from "./wording.ts";

/** Where a function that has taken `taken` of the `values` is given one more. */
export function surplusSite(call: In<"Expr">, head: In<"Expr">, values: readonly In<"Expr">[], taken: number): Site {
  const headline = (_: string, type: string): string => {
    const [subject, given] = [describe(head), counted(values.length, "argument")];
    const problem =
      taken === 0
        ? `This call gives ${given} to ${subject}, which is not a function: it has type ${type}.`
        : `This call gives ${given} to ${subject}, which takes ${taken} and then has type ${type}.`;
    return problem + surplusHint(values[taken - 1] ?? head, values.slice(taken));
  };
  return { at: call, subject: () => describe(head), headline };
}

function surplusHint(before: In<"Expr">, [extra, ...others]: readonly In<"Expr">[]): string {
  const [end, start] = [before.span, extra?.span];
  if (!extra || !end || !start) return "";
  if (start.line > end.endLine)
    return ` Line ${start.line} continues the call. If it is a new statement, indent it less.`;
  if (extra.tag === "List" && start.column === end.endColumn) return " To take one element of a list, use `!!`.";
  return extra.tag === "Var" && others.length === 1 ? " A function between its two arguments needs backquotes." : "";
}

/** Why the result of a call should have had the expected type, and what may be amiss. */
export function explainResult(
  head: In<"Expr">,
  values: readonly In<"Expr">[],
  parameters: readonly Term[],
  result: Term,
  expected: Expectation,
): string {
  const last = parameters.at(-1);
  const fitsArgument =
    expected.isLeftOperand &&
    last &&
    !isInfix(head, values.length) &&
    spine(result).name === Prim.IO &&
    isEqual(last, expected.type);
  const hint = fitsArgument
    ? "A call binds more tightly than an operator: does its argument need parentheses?"
    : lacksArgument(result, expected.type)
      ? lackHint(head, values)
      : "";
  return `${expected.because?.() ?? ""} ${hint}`.trim();
}

function lacksArgument(actual: Term, expected: Term): boolean {
  const [given, wanted] = [operands(ARROW, actual), operands(ARROW, expected)];
  if (!given) return false;
  return wanted ? lacksArgument(given[1], wanted[1]) : spine(expected).name !== undefined;
}

function lackHint(head: In<"Expr">, [first, second]: readonly In<"Expr">[]): string {
  if (head.tag === "Var" && head.name === Base.compose) {
    const isTight = first?.span?.endColumn === head.span?.column && second?.tag === "Var";
    return `\`.\` makes one function of two. ${isTight ? "Selecting a field with it needs OverloadedRecordDot." : "To apply a function, use `$`."}`;
  }
  const isTuple = first?.tag === "App" && first.fn.tag === "Con" && tupleShape(first.fn.name) !== undefined;
  return isTuple && !second
    ? "Arguments are separated by spaces, and a tuple counts as one."
    : "Is an argument missing?";
}
