/**
 * A literal at a type that the compiler knows is that type's box around a primitive. At any other type it is a call
 * of fromInteger, fromRational or fromString.
 *
 * A fraction stays significand and exponent even then, and the library multiplies it out if the program ever asks.
 * So 1e900000000000 costs the compiler nothing.
 */

import type { Node } from "../../ir/kit/node.ts";
import { Joined } from "../../ir/match/joined.ts";
import { NoUnliftedArguments } from "../../ir/match/no-unlifted-arguments.ts";
import {
  type Constant,
  integerValue,
  type KnownValue,
  overloadedValue,
  plainValue,
} from "../../ir/match/support/constants.ts";
import { piecesOf } from "../../ir/shared/code-points.ts";
import { call, con, lit, variable } from "../../ir/shared/core/build.ts";
import { Base, Numbers } from "../../ir/shared/known-names.ts";
import { definePass } from "../kit/pass.ts";

type Expr = Node<Joined, "Expr">;

export const lowerLiterals = definePass({
  name: "lower-literals",
  from: NoUnliftedArguments,
  to: Joined,
  summary: "Turns a literal into a boxed primitive where its type is known, and into a conversion where it is not.",
  rule: "(3 :: Int)  ⇒  I# 3#\n(3 :: a)  ⇒  fromInteger (Z# 3n)\n(2.5 :: a)  ⇒  fromRational (scaledRational 25 10 (-1))",
  cases: {
    Literal: ({ value }) => boxed(plainValue(value)),
    Overloaded: ({ value, type, convert, negate }) => {
      const known = overloadedValue(value, type, negate !== undefined);
      if (known) return boxed(known);
      const converted = call(convert, [exactValue(value)]);
      return negate ? call(negate, [converted]) : converted;
    },
  },
});

function boxed({ box, literal }: KnownValue): Expr {
  if (literal.kind === "string") return joined(piecesOf(literal.value));
  return box ? call(con(box), [lit(literal)]) : lit(literal);
}

/** From here on a string is a JavaScript string, so two surrogates stay apart only in two of them. */
function joined(pieces: readonly string[]): Expr {
  return pieces
    .map((value): Expr => lit({ kind: "string", value }))
    .reduceRight((rest, piece) => call(variable(Base.append), [piece, rest]));
}

/** The Integer, Rational or String that the literal denotes. */
function exactValue(constant: Constant): Expr {
  if (constant.tag !== "Fraction") return boxed(plainValue(constant));
  const parts = [constant.significand, String(constant.radix), constant.exponent];
  return call(variable(Numbers.scaledRational), parts.map(integerValue).map(boxed));
}
