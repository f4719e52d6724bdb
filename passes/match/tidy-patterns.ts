/**
 * Haskell has many ways to write a pattern, but few things that a pattern can do to a value. Tidying leaves one
 * form for each, so that the grouping of rows can tell what a pattern does from its tag.
 *
 * Naming a value does nothing to it, so variables and as-patterns become `names` on another pattern. Neither does a
 * newtype's constructor, which does not exist at run time: `N p` is just `p`, and `N _` forces nothing.
 */

import type { Node } from "../../ir/kit/node.ts";
import { Tidy } from "../../ir/match/tidy.ts";
import { TidyLiterals } from "../../ir/match/tidy-literals.ts";
import { conPattern } from "../../ir/shared/core/build.ts";
import { CONS, NIL, tupleName, unboxedTupleName } from "../../ir/shared/names.ts";
import { definePass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";

type Pattern = Node<Tidy, "Pattern">;

export const tidyPatterns = definePass({
  name: "tidy-patterns",
  from: TidyLiterals,
  to: Tidy,
  summary: "Reduces patterns, to their full depth, to one form for each way of examining a value.",
  rule: "x  ⇒  x@_\n(p, q)  ⇒  (,) p q\n[p, q]  ⇒  p : q : []\n(p :: t)  ⇒  p\nNewtype p  ⇒  p\n!(C p)  ⇒  C p",
  cases: {
    PVar: ({ name }) => ({ tag: "PWild", names: [name] }),
    PAs: ({ name, pattern }) => ({ ...pattern, names: [name, ...(pattern.names ?? [])] }),
    PAnnotated: ({ pattern }) => pattern,
    PTuple: ({ items, unboxed }) => conPattern((unboxed ? unboxedTupleName : tupleName)(items.length), items),
    PList: ({ items }) =>
      items.reduceRight<Pattern>((rest, item) => conPattern(CONS, [item, rest]), conPattern(NIL, [])),
    PCon: (pattern, context) => {
      const isNewtype = declarationsOf(context).typeOf(pattern.name).form === "newtype";
      return (isNewtype && pattern.args[0]) || pattern;
    },
    PBang: (bang) => (forcesItsValue(bang.pattern) ? bang.pattern : bang),
  },
});

/** An overloaded literal, an n+k and a view call the user's functions, which need not force anything. */
function forcesItsValue({ tag }: Pattern): boolean {
  return tag === "PCon" || tag === "PPrimitive" || tag === "PBang";
}
