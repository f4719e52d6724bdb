/** Record construction and update. */

import { required } from "../../../ir/kit/required.ts";
import { ARROW } from "../../../ir/shared/names.ts";
import { quoteName, quoteNames } from "../../../ir/shared/show-type.ts";
import type { In, Out } from "../../../ir/types/support/syntax.ts";
import { buildAll, type Later } from "../solver/problems.ts";
import { operands, type Rigid, spine, type Term } from "../terms/term.ts";
import { replacing, substitute, variablesOf } from "../terms/walk.ts";
import { checkArgument, noBuilder } from "./applications.ts";
import type { Checker, Expectation } from "./checker.ts";
import { open } from "./polymorphism.ts";
import { positionOf, type Shape } from "./shapes.ts";
import { annotatedTypeOf } from "./shared-fields.ts";
import { siteOf } from "./wording.ts";

function checkFields(
  checker: Checker,
  shape: Shape,
  fields: readonly In<"FieldBind">[],
  types: readonly Term[],
): Later<Out<"FieldBind">[]> {
  const checked = fields.map((field): Later<Out<"FieldBind">> => {
    const type = types[positionOf(shape, field.label)];
    if (!type)
      return checker.fail(field, "not-a-field", `${quoteName(shape.name)} has no field ${quoteName(field.label)}.`);
    const because = (): string => `The expected type is that of the field ${quoteName(field.label)}.`;
    const value = checkArgument(checker, field.value, { type, because });
    return () => ({ ...field, value: value() });
  });
  return () => buildAll(checked);
}

export function checkConstruction(checker: Checker, expr: In<"Construct">, expected: Expectation): Later<Out<"Expr">> {
  const shape = checker.environment.shape(expr.name);
  if (shape.form === "unidirectional") return noBuilder(checker, expr, expr.name);
  const builder = checker.environment.builder(expr.name);
  const { type, proofs } = open(checker, siteOf(expr), builder.type, builder.unstored);
  let result = type;
  const types = shape.fields.map(() => {
    const [field, rest] = operands(ARROW, result) ?? [result, result];
    result = rest;
    return field;
  });
  checker.equate(siteOf(expr), result, expected);
  const fields = checkFields(checker, shape, expr.fields, types);
  return () => ({ ...expr, dictionaries: buildAll(proofs), fields: fields() });
}

interface Target {
  /** That of the first constructor: a field has the same type in all of them. */
  readonly shape: Shape;
  readonly constructors: readonly string[];
  readonly fixed: readonly { readonly variable: string; readonly because: string }[];
}

/** A synonym's type may only just have been inferred, so compute-fixed-tyvars could not apply its rule to it. */
function synonymTarget(shape: Shape, { fields }: In<"Update">): Target {
  const kept = shape.fields.filter((_, i) => !fields.some(({ label }) => label === shape.labels[i]?.label));
  const mentioned = variablesOf([...kept, ...shape.required, ...shape.provided]);
  const because = `the context of ${quoteName(shape.name)}, or a field that is not updated, mentions it`;
  const fixed = shape.universals.filter((each) => mentioned.has(each)).map(({ name }) => ({ variable: name, because }));
  return { shape, constructors: [shape.name], fixed };
}

/** Among several, the one that the expected type names, or else an annotation on the record. */
function chooseTarget(checker: Checker, expr: In<"Update">, expected: Expectation): Target | undefined {
  const { environment } = checker;
  const targets = expr.targets.map((target) =>
    target.tag === "SynonymTarget"
      ? synonymTarget(environment.shape(target.name), expr)
      : { ...target, shape: environment.shape(required(target.constructors[0], "a constructor with the fields")) },
  );
  if (targets.length === 1) return targets[0];
  const named = [spine(expected.type).name, annotatedTypeOf(checker, expr.record)];
  const [chosen, rival] = targets.filter(({ shape }) =>
    named.some((name) => name && name === spine(shape.result).name),
  );
  return rival ? undefined : chosen;
}

/**
 * The old record and the new one each get their own type arguments, and only the fixed ones are then unified.
 * That comes last, so that a mismatch there can be blamed on the variable.
 */
export function checkUpdate(checker: Checker, expr: In<"Update">, expected: Expectation): Later<Out<"Expr">> {
  const target = chooseTarget(checker, expr, expected);
  if (!target) {
    const owners = quoteNames(
      expr.targets.map(({ name }) => name),
      "or",
    );
    return checker.fail(expr, "ambiguous-update", `This could update ${owners}. Add a type annotation to say which.`);
  }
  const { shape, constructors, fixed } = target;
  if (shape.form === "unidirectional") return noBuilder(checker, expr, shape.name);
  const hidden = expr.fields.find(({ label }) => hidesType(shape, label));
  if (hidden) {
    const message =
      `The field ${quoteName(hidden.label)} cannot be updated, because its type has a variable that is hidden by ` +
      `${quoteName(shape.name)}. Match on the constructor and build a new value instead.`;
    return checker.fail(hidden, "existential-update", message);
  }
  const site = siteOf(expr);
  const anyType = ({ name }: Rigid): Term => checker.unknown(name);
  const before = replacing(shape.universals, anyType);
  const after = replacing([...shape.universals, ...shape.existentials], anyType);
  checker.equate(site, substitute(shape.result, after), expected);
  const owner = (): string => `It is updated as a record with the field ${quoteName(firstLabelOf(expr))}.`;
  const record = checker.checkExpr(expr.record, { type: substitute(shape.result, before), because: owner });
  const types = shape.fields.map((type) => substitute(type, after));
  const fields = checkFields(checker, shape, expr.fields, types);
  for (const { variable: name, because } of fixed) {
    const variable = shape.universals.find((each) => each.name === name);
    if (!variable) continue;
    const headline = (old: string, changed: string): string =>
      `This update would change ${quoteName(name)} from ${old} to ${changed}.`;
    checker.equate({ ...site, headline }, substitute(variable, after), {
      type: substitute(variable, before),
      because: () => `The type variable ${quoteName(name)} is fixed, because ${because}.`,
    });
  }
  const required = shape.required.map((constraint) => checker.want(site, substitute(constraint, before)));
  const rebuilt = shape.form === "constructor" ? [] : [...shape.required, ...shape.provided];
  const dictionaries = rebuilt.map((constraint) => checker.want(site, substitute(constraint, after)));
  return () => ({
    tag: "Update",
    record: record(),
    fields: fields(),
    constructors,
    required: shape.form === "constructor" ? [] : buildAll(required),
    dictionaries: buildAll(dictionaries),
    span: expr.span,
  });
}

function hidesType(shape: Shape, label: string): boolean {
  const type = shape.fields[positionOf(shape, label)];
  return type !== undefined && shape.existentials.some((variable) => variablesOf([type]).has(variable));
}

function firstLabelOf(update: In<"Update">): string {
  return required(update.fields[0], "a field to update").label;
}
