/** The shape that derived comparisons share. It is linear in the number of constructors, not quadratic. */

import { required } from "../../../ir/kit/required.ts";
import { binder, clause, wildcard } from "../../../ir/parse/support/build.ts";
import { tagOf, unpack } from "./constructors.ts";
import type { Clause, Derivation, Expr } from "./derivation.ts";

export interface Comparison {
  /** The answer when there is nothing to tell two values apart. */
  readonly same: Expr;
  /** The answer from one pair alone: the last fields, or the tags of two constructors. */
  readonly last: (left: Expr, right: Expr) => Expr;
  /** The answer from one pair of fields, or else from the `rest`. */
  readonly first: (left: Expr, right: Expr, rest: Expr) => Expr;
}

/** A clause for each constructor that has fields, and then one that compares tags. */
export function comparingClauses({ constructors, context }: Derivation, { same, last, first }: Comparison): Clause[] {
  if (constructors.length === 0) return [clause([wildcard, wildcard], same)];
  const hasSiblings = constructors.length > 1;
  const byFields = constructors
    .filter(({ fields }) => fields.length > 0 || !hasSiblings)
    .map((each) => {
      const [left, right] = [unpack(each, "a", context), unpack(each, "b", context)];
      const answer = left.values.reduceRight<Expr | undefined>((rest, value, i) => {
        const other = required(right.values[i], "the same field on the right");
        return rest ? first(value, other, rest) : last(value, other);
      }, undefined);
      return clause([left.pattern, right.pattern], answer ?? same);
    });
  if (!hasSiblings) return byFields;
  const [x, y] = [context.fresh("x"), context.fresh("y")];
  return [...byFields, clause([binder(x), binder(y)], last(tagOf(x), tagOf(y)))];
}
