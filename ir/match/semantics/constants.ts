/** The values of the source's literals, and the tests that patterns make with them. */
import { force, type Lazy } from "../../../lib/runtime/kit/heap.ts";
import type { AnyNode } from "../../kit/node.ts";
import { codePointsOf } from "../../shared/code-points.ts";
import type { Literal } from "../../shared/core/literal.ts";
import { Numbers, Prim } from "../../shared/known-names.ts";
import { CONS, NIL } from "../../shared/names.ts";
import type { Scope, World } from "../../shared/semantics/scope.ts";
import { apply, describe, isNumber, later, literalValue } from "../../shared/semantics/values.ts";
import type { Type } from "../../shared/type-syntax.ts";
import { type Constant, type KnownValue, overloadedValue, plainValue } from "../support/constants.ts";
import { construct, deconstruct, isTrue } from "./constructors.ts";

export function listOf(items: readonly Lazy[], world: World): Lazy {
  return items.reduceRight((rest, item) => construct(CONS, [item, rest], world), construct(NIL, [], world));
}

/** A whole number is an Integer, and a fraction is a Rational. */
export function constantValue(constant: Constant, world: World): Lazy {
  if (constant.tag === "Fraction") {
    const parts = [constant.significand, String(constant.radix), constant.exponent];
    const integers = parts.map((value) => constantValue({ tag: "Whole", value }, world));
    return apply(world.global(Numbers.scaledRational), integers, world);
  }
  if (constant.tag === "Text") {
    const characters = codePointsOf(constant.value).map((code) => construct(Prim.CharBox, [code], world));
    return listOf(characters, world);
  }
  return boxed(plainValue(constant), world);
}

function boxed({ box, literal }: KnownValue, world: World): Lazy {
  return box ? construct(box, [literalValue(literal, world)], world) : literalValue(literal, world);
}

export function called(fn: AnyNode, args: readonly Lazy[], scope: Scope): Lazy {
  return later(() => apply(scope.suspend(fn), args, scope.world));
}

interface Overloaded {
  readonly value: Constant;
  readonly type: Type;
  readonly convert: AnyNode;
  readonly negate?: AnyNode | undefined;
}

export function convertedValue({ value, type, convert, negate }: Overloaded, scope: Scope): Lazy {
  // By way of a Rational, a Double such as 1e900000000000 would never be worked out.
  const known = value.tag === "Fraction" ? overloadedValue(value, type, negate !== undefined) : undefined;
  if (known) return boxed(known, scope.world);
  const magnitude = called(convert, [later(() => constantValue(value, scope.world))], scope);
  return negate ? called(negate, [magnitude], scope) : magnitude;
}

export function equalsOverloaded(test: Overloaded & { readonly equals: AnyNode }, value: Lazy, scope: Scope): boolean {
  return isTrue(called(test.equals, [value, convertedValue(test, scope)], scope), scope.world);
}

/** Binds `name` to the value less k, if the value is at least k. */
export function matchNPlusK(
  { k, type, convert, atLeast, minus }: { k: string; type: Type; convert: AnyNode; atLeast: AnyNode; minus: AnyNode },
  name: string,
  value: Lazy,
  scope: Scope,
): Scope | undefined {
  const operands = [value, convertedValue({ value: { tag: "Whole", value: k }, type, convert }, scope)];
  const isEnough = isTrue(called(atLeast, operands, scope), scope.world);
  return isEnough ? scope.bind(name, called(minus, operands, scope)) : undefined;
}

/** A string is compared a character at a time, and no further than its first difference. */
export function equalsPrimitive(literal: Literal, value: Lazy, world: World): boolean {
  world.work.effort++;
  if (literal.kind !== "string") {
    const number = force(value);
    if (!isNumber(number)) world.stuck(`a match on a number met ${describe(number)}`);
    return number === literalValue(literal, world);
  }
  let rest = value;
  for (const code of codePointsOf(literal.value)) {
    const cell = deconstruct(CONS, rest, world);
    if (!cell || force(deconstruct(Prim.CharBox, cell[0], world)?.[0]) !== code) return false;
    rest = cell[1];
  }
  return deconstruct(NIL, rest, world) !== undefined;
}
