/**
 * Where the compiler knows a literal's type, it knows that `==` is plain equality of bits, and the literal can
 * become a box around a primitive value. Then it can share one switch with its neighbours, in any order.
 *
 * - Values wrap first, so that 1 and 257 at Word8 are seen to be one pattern.
 * - Float and Double stay overloaded: 0.0 equals -0.0 and NaN equals nothing, which no switch respects.
 * - A short string is better off as a list, where it groups with `[]` and `(c : cs)`. So is one that no
 *   JavaScript string can hold.
 */

import type { Node } from "../../ir/kit/node.ts";
import { NoLazyPatterns } from "../../ir/match/no-lazy-patterns.ts";
import { isFloating, type KnownValue, overloadedValue, plainValue } from "../../ir/match/support/constants.ts";
import { TidyLiterals } from "../../ir/match/tidy-literals.ts";
import { codePointsOf, piecesOf } from "../../ir/shared/code-points.ts";
import { conPattern } from "../../ir/shared/core/build.ts";
import { definePass } from "../kit/pass.ts";

export const tidyLiterals = definePass({
  name: "tidy-literals",
  from: NoLazyPatterns,
  to: TidyLiterals,
  summary: "Turns literal patterns at known types into constructors around primitive literals.",
  rule: `'a'  ⇒  C# 'a'#\n(3 :: Int)  ⇒  I# 3#\n"a"  ⇒  [C# 'a'#]`,
  cases: {
    PLiteral: ({ value }) => patternFor(plainValue(value)),
    POverloaded: (pattern) => {
      const known = overloadedValue(pattern.value, pattern.type, pattern.negate !== undefined);
      return known && !isFloating(known.literal) ? patternFor(known) : pattern;
    },
  },
});

function patternFor({ box, literal: { kind, value } }: KnownValue): Node<TidyLiterals, "Pattern"> {
  if (kind === "string" && (codePointsOf(value).length <= 1 || piecesOf(value).length > 1)) {
    const characters = codePointsOf(value).map((code) => plainValue({ tag: "Character", code }));
    return { tag: "PList", items: characters.map(patternFor) };
  }
  // The two zeros of Double# and Float# match the same values, so they get one spelling.
  const primitive = { tag: "PPrimitive", kind, value: kind !== "string" && value === "-0" ? "0" : value } as const;
  return box ? conPattern(box, [primitive]) : primitive;
}
