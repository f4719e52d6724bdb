/** Integer literals, now that their types are known. */

import type { Node } from "../../../ir/kit/node.ts";
import { fixedWidthTypes, Natural, Prim } from "../../../ir/shared/known-names.ts";
import { displayName } from "../../../ir/shared/names.ts";
import { splitTypeApp } from "../../../ir/shared/types.ts";
import type { Elaborated } from "../../../ir/types/elaborated.ts";

/** The value of an integer literal, counting a minus directly before it, and the name of its type, if known. */
export function integerIn(node: Node<Elaborated>): { value: bigint; typeName: string } | undefined {
  if ((node.tag === "Overloaded" || node.tag === "POverloaded") && node.value.tag === "Whole") {
    const value = BigInt(node.value.value);
    const typeName = splitTypeApp(node.type).name;
    return typeName === undefined ? undefined : { value: node.negate ? -value : value, typeName };
  }
  if ((node.tag !== "Literal" && node.tag !== "PLiteral") || node.value.tag !== "Unboxed") return undefined;
  const { kind, value } = node.value;
  if (kind !== "int" && kind !== "word") return undefined;
  return { value: BigInt(value), typeName: kind === "int" ? Prim.UnboxedInt : Prim.UnboxedWord };
}

/** What a value becomes at a type of fixed width. `Int#` is as wide as `Int`. */
export function widthOf(
  typeName: string,
): { least: bigint; most: bigint; wrap: (value: bigint) => bigint } | undefined {
  const width = fixedWidthTypes.get(typeName.replace(/#$/, ""));
  if (!width) return undefined;
  const { bits, signed } = width;
  const least = signed ? -(1n << BigInt(bits - 1)) : 0n;
  const wrap = (value: bigint): bigint => (signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value));
  return { least, most: wrap(least - 1n), wrap };
}

/** Completes a sentence that starts with the literal, unless it fits its type. */
export function whyUnfit(value: bigint, typeName: string, hasNegativeLiterals: boolean): string | undefined {
  if (typeName === Natural && value < 0n) return "is negative, which a Natural cannot be.";
  const width = widthOf(typeName);
  if (!width || width.wrap(value) === value) return undefined;
  const isOnlyValidNegated = value === -width.least && !hasNegativeLiterals;
  const advice = isOnlyValidNegated ? ` If you meant ${-value}, NegativeLiterals makes the minus part of it.` : "";
  const range = `${displayName(typeName)}, ${width.least} to ${width.most}`;
  return `is outside the range of ${range}, and becomes ${width.wrap(value)}.${advice}`;
}
