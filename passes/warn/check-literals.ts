/** Three slips that only show once literals and conversions have their types. The program is unchanged. */
import { Elaborated } from "../../ir/36-elaborated.ts";
import { displayName } from "../../ir/haskell/names.ts";
import { splitFunctionType, splitTypeApp } from "../../ir/haskell/types.ts";
import type { Node, Program } from "../../ir/kit/node.ts";
import { forEachNode } from "../../ir/kit/traverse.ts";
import { fixedWidthTypes, Natural, Prim } from "../../ir/known-names.ts";
import type { Context } from "../kit/context.ts";
import { defineWholePass } from "../kit/pass.ts";
import { spelling } from "./coverage/scope.ts";

type Here = Context<Program<Elaborated>>;

export const checkLiterals = defineWholePass({
  name: "check-literals",
  from: Elaborated,
  to: Elaborated,
  summary: "Warns of literals that overflow, ranges that are empty, and conversions that do nothing.",
  rule: "256 :: Word8   [5 .. 1]   fromIntegral :: Int -> Int  ⇒  a warning for each",
  run: (module, context) => {
    forEachNode(Elaborated, module, (node) => {
      if (node.tag === "Range") checkRange(node, context);
      else if (node.tag === "Conversion") checkConversion(node, context);
      else checkOverflow(node, context);
    });
    return module;
  },
});

/** The value of an integer literal, counting a minus directly before it, and the name of its type. */
function integerIn(node: Node<Elaborated>): { value: bigint; typeName: string } | undefined {
  if ((node.tag === "Overloaded" || node.tag === "POverloaded") && node.value.tag === "Whole") {
    const value = BigInt(node.value.value);
    return { value: node.negate ? -value : value, typeName: splitTypeApp(node.type).name ?? "" };
  }
  if ((node.tag !== "Literal" && node.tag !== "PLiteral") || node.value.tag !== "Unboxed") return undefined;
  const { kind, value } = node.value;
  if (kind !== "int" && kind !== "word") return undefined;
  return { value: BigInt(value), typeName: kind === "int" ? Prim.UnboxedInt : Prim.UnboxedWord };
}

/** What a value becomes at a type of fixed width. `Int#` is as wide as `Int`. */
function widthOf(typeName: string): { least: bigint; most: bigint; wrap: (value: bigint) => bigint } | undefined {
  const width = fixedWidthTypes.get(typeName.replace(/#$/, ""));
  if (!width) return undefined;
  const { bits, signed } = width;
  const least = signed ? -(1n << BigInt(bits - 1)) : 0n;
  const wrap = (value: bigint): bigint => (signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value));
  return { least, most: wrap(least - 1n), wrap };
}

function checkOverflow(node: Node<Elaborated>, context: Here): void {
  const literal = integerIn(node);
  if (!literal) return;
  const { value, typeName } = literal;
  if (typeName === Natural && value < 0n) {
    context.warn(node, "overflowed-literals", `The literal ${value} is negative, which a Natural cannot be.`);
  }
  const width = widthOf(typeName);
  if (!width || width.wrap(value) === value) return;
  const isOnlyValidNegated = value === -width.least && !context.program.extensions.includes("NegativeLiterals");
  const advice = isOnlyValidNegated ? ` If you meant ${-value}, NegativeLiterals makes the minus part of it.` : "";
  const range = `${displayName(typeName)}, ${width.least} to ${width.most}`;
  const message = `The literal ${value} is outside the range of ${range}, and becomes ${width.wrap(value)}.${advice}`;
  context.warn(node, "overflowed-literals", message);
}

/** Where a literal comes in its type's enumeration, for the types whose enumeration is known. */
function positionOf(expr: Node<Elaborated, "Expr">): bigint | undefined {
  if (expr.tag === "Literal" && expr.value.tag === "Character") return BigInt(expr.value.code);
  const literal = integerIn(expr);
  if (literal?.typeName === Prim.Integer || literal?.typeName === Natural) return literal.value;
  return literal && widthOf(literal.typeName)?.wrap(literal.value);
}

function checkRange(range: Node<Elaborated, "Range">, context: Here): void {
  const [from, next, to] = [range.from, range.next ?? range.from, range.to].map((end) => end && positionOf(end));
  if (from === undefined || next === undefined || to === undefined) return;
  const countsUp = next >= from;
  if (countsUp ? from <= to : from >= to) return;
  const why = countsUp ? "it counts up, and starts above its end" : "it counts down, and starts below its end";
  const advice = range.next ? "" : " To count down, give the second element too, as in [5, 4 .. 1].";
  context.warn(range, "empty-enumerations", `This range is empty: ${why}.${advice}`);
}

function checkConversion(node: Node<Elaborated, "Conversion">, context: Here): void {
  const { parameters, result } = splitFunctionType(node.type);
  if (parameters.length !== 1 || !parameters.every((from) => spelling(from) === spelling(result))) return;
  context.warn(node, "identities", `This ${displayName(node.name)} converts a type to itself, so it can be left out.`);
}
