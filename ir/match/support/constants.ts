/** What a constant of the source is at run time, where the compiler can tell. */

import type { Node } from "../../kit/node.ts";
import type { Literal } from "../../shared/core/literal.ts";
import { fixedWidthTypes, Prim } from "../../shared/known-names.ts";
import { LIST } from "../../shared/names.ts";
import type { Type } from "../../shared/type-syntax.ts";
import { splitTypeApp } from "../../shared/types.ts";
import type { Elaborated } from "../../types/elaborated.ts";
import { nearestFloat, readFloat, showFloat, wrap } from "./numbers.ts";

export type Constant = Node<Elaborated, "Constant">;

/** A primitive literal, and the constructor around it if there is one. */
export interface KnownValue {
  readonly literal: Literal;
  readonly box?: string;
}

const FLOATING_TYPES = new Map<string, { kind: "double" | "float"; box: string }>([
  [Prim.Double, { kind: "double", box: Prim.DoubleBox }],
  [Prim.Float, { kind: "float", box: Prim.FloatBox }],
]);

/** Whether this is a numeric type whose instances are the library's, so that the compiler may do their work. */
export function isKnownNumber(typeName: string): boolean {
  return fixedWidthTypes.has(typeName) || FLOATING_TYPES.has(typeName) || typeName === Prim.Integer;
}

export function isFloating({ kind }: Literal): boolean {
  return kind === "double" || kind === "float";
}

export function integerValue(value: string): KnownValue {
  return { box: Prim.IntegerBox, literal: { kind: "integer", value: String(BigInt(value)) } };
}

/** A constant that has just one type. */
export function plainValue(constant: Constant): KnownValue {
  switch (constant.tag) {
    case "Text":
      return { literal: { kind: "string", value: constant.value } };
    case "Character":
      return { box: Prim.CharBox, literal: { kind: "char", value: String(constant.code) } };
    case "Unboxed":
      return { literal: { kind: constant.kind, value: unboxedValue(constant) } };
    case "Whole":
      return integerValue(constant.value);
    case "Fraction":
      throw new Error("a fractional literal is always overloaded");
  }
}

function unboxedValue({ kind, value }: Node<Elaborated, "Unboxed">): string {
  if (kind === "double" || kind === "float") return showFloat(readFloat(kind, value));
  return String(wrap(BigInt(value), { bits: 64, signed: kind !== "word" }));
}

/** An overloaded constant at a type, or undefined if only that type's instances know its value. */
export function overloadedValue(constant: Constant, type: Type, negated: boolean): KnownValue | undefined {
  const { name = "", args } = splitTypeApp(type);
  if (constant.tag === "Text") {
    const isString = name === LIST && args.some((element) => splitTypeApp(element).name === Prim.Char);
    return isString ? plainValue(constant) : undefined;
  }
  const floating = FLOATING_TYPES.get(name);
  if (floating && (constant.tag === "Whole" || constant.tag === "Fraction")) {
    const scaled = constant.tag === "Whole" ? { significand: constant.value, radix: 10, exponent: "0" } : constant;
    const value = nearestFloat(floating.kind, scaled) * (negated ? -1 : 1);
    return { box: floating.box, literal: { kind: floating.kind, value: showFloat(value) } };
  }
  if (constant.tag !== "Whole") return undefined;
  const whole = BigInt(constant.value) * (negated ? -1n : 1n);
  if (name === Prim.Integer) return integerValue(String(whole));
  const width = fixedWidthTypes.get(name);
  if (!width) return undefined;
  return { box: width.box, literal: { kind: width.signed ? "int" : "word", value: String(wrap(whole, width)) } };
}
