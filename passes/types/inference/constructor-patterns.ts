/**
 * Matching a constructor or a pattern synonym. Its universal variables are inferred from the value. Its existential
 * ones become rigid, and its equalities and context are assumed, in a scope of their own.
 */
import { counted, quoteName } from "../../../ir/shared/show-type.ts";
import type { In, Out } from "../../../ir/types/support/syntax.ts";
import { buildAll, type Later, type Proof } from "../solver/problems.ts";
import type { Term } from "../terms/term.ts";
import { replacing, substitute } from "../terms/walk.ts";
import type { Checker, Expectation } from "./checker.ts";
import { assume, skolem } from "./polymorphism.ts";
import { positionOf, type Shape } from "./shapes.ts";
import { argumentRole } from "./wording.ts";

interface Matched {
  readonly required: readonly Proof[];
  readonly dictionaries: readonly string[];
  readonly fieldType: (position: number) => Term;
}

function matchShape(checker: Checker, at: In<"Pattern">, shape: Shape, expected: Expectation): Matched {
  const site = { at, subject: () => `the pattern ${quoteName(shape.name)}` };
  const replacements = replacing(shape.universals, ({ name }) => checker.unknown(name));
  const here = (term: Term): Term => substitute(term, replacements);
  checker.equate(site, here(shape.result), expected);
  const required = shape.required.map((constraint) => checker.want(site, here(constraint)));
  if (shape.existentials.length + shape.equalities.length + shape.provided.length > 0) checker.enterScope();
  for (const variable of shape.existentials) {
    replacements.set(variable, skolem(checker, variable.name, `the match on ${quoteName(shape.name)}`, true));
  }
  for (const [left, right] of shape.equalities) checker.scope.assumeEqual(here(left), here(right));
  return {
    required: shape.form === "constructor" ? [] : required,
    dictionaries: assume(checker, checker.scope, shape.provided.map(here)).map(({ name }) => name),
    fieldType: (position) => here(shape.fields[position] ?? checker.unknown()),
  };
}

export function checkConstructorPattern(
  checker: Checker,
  pattern: In<"PCon" | "PRecord">,
  expected: Expectation,
  checkPart: (part: In<"Pattern">, expected: Expectation) => Later<Out<"Pattern">>,
): Later<Out<"Pattern">> {
  const shape = checker.environment.shape(pattern.name);
  const name = (): string => quoteName(pattern.name);
  const { required, dictionaries, fieldType } = matchShape(checker, pattern, shape, expected);
  if (pattern.tag === "PCon") {
    const arity = shape.fields.length;
    const fits = pattern.args.length === arity;
    if (!fits) {
      const message = `${name()} has ${counted(arity, "field")}, but this pattern gives it ${pattern.args.length}.`;
      const advice =
        pattern.args.length === 0 ? " As an argument, a constructor and its fields need parentheses around them." : "";
      checker.fail(pattern, "constructor-arity", message + advice);
    }
    const args = pattern.args.map((arg, i) => {
      const because = (): string => `The expected type comes from ${argumentRole(i, arity)} of ${name()}.`;
      return checkPart(arg, { type: fieldType(fits ? i : -1), because });
    });
    return () => ({ ...pattern, required: buildAll(required), dictionaries, args: buildAll(args) });
  }
  const fields = pattern.fields.map((field): Later<Out<"FieldPattern">> => {
    const position = positionOf(shape, field.label);
    if (position < 0) checker.fail(field, "not-a-field", `${name()} has no field ${quoteName(field.label)}.`);
    const because = (): string => `The expected type is that of the field ${quoteName(field.label)}.`;
    const inner = checkPart(field.pattern, { type: fieldType(position), because });
    return () => ({ ...field, pattern: inner() });
  });
  return () => ({ ...pattern, required: buildAll(required), dictionaries, fields: buildAll(fields) });
}
