/** `let`, and the bindings that a block can hold. */
import { rightSide } from "../clauses.ts";
import {
  asPrefix,
  bare,
  binder,
  definition,
  extension,
  hs,
  items,
  joined,
  MAY_FAIL,
  open,
  optional,
  use,
} from "../code.ts";
import { type BindingForm, bindingForm, type Form, form } from "../form.ts";
import { equations, inlinePragma } from "../functions.ts";
import { functionOf } from "../standard-types.ts";
import { isIn, pinned, signature } from "../types.ts";
import { perhapsProbed } from "./sharing.ts";

const value = bindingForm(10, "Let inline-once sink-lets float-lets drop-dead-code speculate", (scope) => {
  const [name, type] = [scope.name(), scope.type()];
  return () => {
    const term = perhapsProbed(scope, scope.term(type));
    const isStrict = isIn(type, "Forceable") && scope.dice.chance(0.15);
    const bang = isStrict ? optional(hs`!${extension("BangPatterns")}`) : "";
    const annotation = scope.dice.chance(0.2) ? optional(signature(use(name), type)) : "";
    scope.add(name, type);
    return definition(name, items(annotation, hs`${bang}${binder(name)} = ${bare(pinned(term))}`));
  };
});

const guardedValue = bindingForm(1, "lower-guards", (scope) => {
  const [name, type] = [scope.name(), scope.type()];
  return () => {
    const rest = rightSide(scope, type, "=", true);
    scope.add(name, type);
    return items(signature(use(name), type), hs`${binder(name)} ${rest}`);
  };
});

const patternBinding = bindingForm(4, "PatternEquation split-pattern-bindings unrestrict-pattern-bindings", (scope) => {
  const type = scope.type();
  const isTotal = scope.dice.chance(0.7);
  const { pattern, reveal } = scope.withheld(() => (isTotal ? scope.totalPattern(type) : scope.pattern(type)));
  return () => {
    const term = perhapsProbed(scope, scope.term(type));
    reveal();
    return hs`${pattern} = ${bare(pinned(term))}${isTotal ? "" : MAY_FAIL}`;
  };
});

const signedFunction = bindingForm(3, "Equation Signature lift-lambdas", (scope) => {
  const [name, result] = [scope.name(), scope.type()];
  const parameters = scope.dice.several(1, 2, () => scope.type());
  return () => {
    const [type, clauses] = [functionOf(parameters, result), equations(scope, name, parameters, result)];
    scope.add(name, type);
    return items(signature(asPrefix(name), type), clauses, inlinePragma(scope, name));
  };
});

/** Its inferred type may be more general than the one that it was made for, and may have a context. */
const inferredFunction = bindingForm(3, "infer-types sort-bindings", (scope) => {
  const [name, result] = [scope.name(), scope.type()];
  const parameters = scope.dice.several(1, 2, () => scope.type());
  return () => {
    const inner = scope.repeated();
    const patterns = parameters.map((type) => inner.bind(type, { pins: "all" }));
    const body = bare(pinned(inner.term(result)));
    scope.add(name, functionOf(parameters, result), { pins: "all" });
    return hs`${binder(name)} ${joined(" ", patterns)} = ${body}`;
  };
});

export const bindings: readonly BindingForm[] = [value, guardedValue, patternBinding, signedFunction, inferredFunction];

export const lets: readonly Form[] = [
  form("a", 12, `LetGroups nest-bindings ${bindings.flatMap(({ topics }) => topics).join(" ")}`, (scope, type) => {
    const inner = scope.inner();
    const block = inner.bindings();
    return open`let ${block} in ${bare(inner.inner({ size: scope.size + 1 }).term(type))}`;
  }),
];
