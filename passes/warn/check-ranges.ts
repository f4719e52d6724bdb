/** `[5 .. 1]` is empty, where its author may have hoped to count down. As in GHC, only bare literals are looked at. */

import type { Node } from "../../ir/kit/node.ts";
import { Natural, Prim } from "../../ir/shared/known-names.ts";
import { Elaborated } from "../../ir/types/elaborated.ts";
import { definePass } from "../kit/pass.ts";
import { integerIn, widthOf } from "./literals/integers.ts";

export const checkRanges = definePass({
  name: "check-ranges",
  from: Elaborated,
  to: Elaborated,
  summary: "Warns of a range of literals that has no elements.",
  rule: "[5 .. 1]  ⇒  a warning",
  cases: {
    Range: (range, context) => {
      const [from, next, to] = [range.from, range.next ?? range.from, range.to].map((end) => end && positionOf(end));
      if (!range.ofLiterals || from === undefined || next === undefined || to === undefined) return range;
      const countsUp = next >= from;
      if (countsUp ? from <= to : from >= to) return range;
      const why = countsUp ? "it counts up, and starts above its end" : "it counts down, and starts below its end";
      const advice = range.next ? "" : " To count down, give the second element too, as in [5, 4 .. 1].";
      context.warn(range, "empty-enumerations", `This range is empty: ${why}.${advice}`);
      return range;
    },
  },
});

/** Where a literal comes in its type's enumeration, for the types whose enumeration is known. */
function positionOf(expr: Node<Elaborated, "Expr">): bigint | undefined {
  if (expr.tag === "Literal" && expr.value.tag === "Character") return BigInt(expr.value.code);
  const literal = integerIn(expr);
  if (literal?.typeName === Prim.Integer || literal?.typeName === Natural) return literal.value;
  return literal && widthOf(literal.typeName)?.wrap(literal.value);
}
