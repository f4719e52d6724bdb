/** Tuple patterns are left alone here: they are tidied with all the others, in tidy-patterns. */

import type { Node } from "../../ir/kit/node.ts";
import { apply, con, lambda, variable } from "../../ir/parse/support/build.ts";
import { tupleName, unboxedTupleName } from "../../ir/shared/names.ts";
import { NoOperators } from "../../ir/sugar/no-operators.ts";
import { NoTuples } from "../../ir/sugar/no-tuples.ts";
import { definePass } from "../kit/pass.ts";

type Expr = Node<NoTuples, "Expr">;

export const removeTuples = definePass({
  name: "remove-tuples",
  from: NoOperators,
  to: NoTuples,
  summary: "Turns a tuple into an application of its constructor, under a lambda if components are left out.",
  rule: "(a, b)   ⇒   (,) a b        (, b)   ⇒   \\x -> (,) x b",
  cases: {
    Tuple: ({ items, unboxed }) => tuple(items, unboxed),
    TupleSection: ({ slots, unboxed }, context) => {
      const filled = slots.map(({ item }) => item ?? context.fresh("x"));
      const items = filled.map((each) => (typeof each === "string" ? variable(each) : each));
      return lambda(
        filled.filter((each) => typeof each === "string"),
        tuple(items, unboxed),
      );
    },
  },
});

function tuple(items: readonly Expr[], unboxed: boolean): Expr {
  return apply(con(unboxed ? unboxedTupleName(items.length) : tupleName(items.length)), ...items);
}
