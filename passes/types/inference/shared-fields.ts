/** Under DuplicateRecordFields a label may belong to several types. As in GHC, only a type in plain sight can choose. */

import { required } from "../../../ir/kit/required.ts";
import { ARROW, displayName, HOLE } from "../../../ir/shared/names.ts";
import { quoteName, quoteNames } from "../../../ir/shared/show-type.ts";
import type { In } from "../../../ir/types/support/syntax.ts";
import { operands, spine } from "../terms/term.ts";
import type { Checker, Expectation } from "./checker.ts";

/** The name of the type that an annotation gives to an expression. */
export function annotatedTypeOf(checker: Checker, expr: In<"Expr">): string | undefined {
  if (expr.tag !== "Annotated") return undefined;
  const type = checker.read(expr.type);
  return spine(type.kind === "scheme" ? type.body : type).name;
}

/** Goes by an annotation on the `record`, or by the type that is expected of a selector without one. */
export function chooseSelector(
  checker: Checker,
  field: In<"SharedField">,
  record: In<"Expr"> | undefined,
  expected: Expectation,
): In<"Var"> {
  const [parameter] = operands(ARROW, expected.type, checker.scope.known) ?? [];
  const typeName = record ? annotatedTypeOf(checker, record) : parameter && spine(parameter).name;
  const chosen = field.choices.find(({ owner }) => owner === typeName);
  if (!chosen) {
    const owners = quoteNames(
      field.choices.map(({ owner }) => owner),
      "or",
    );
    const example = `${field.label} (r :: ${displayName(required(field.choices[0], "a record with the field").owner)})`;
    const advice = `Annotate the record, as in \`${example}\`, or take the field out with a pattern.`;
    checker.fail(
      field,
      "ambiguous-name",
      `${quoteName(field.label)} is ambiguous: it could be the field of ${owners}. ${advice}`,
    );
  }
  return { tag: "Var", name: chosen?.selector ?? HOLE, span: field.span };
}
