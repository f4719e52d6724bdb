/** Unboxed numbers and tuples. They are never the type of a term, since they cannot stand for a type variable. */
import { app, bare, extension, hs, imports, open } from "../code.ts";
import { type Form, form } from "../form.ts";
import { DOUBLE, INT } from "../standard-types.ts";
import { pinned } from "../types.ts";

const MAGIC = hs`${extension("MagicHash")}${imports("GHC.Exts")}`;
const TOPICS = "Unboxed force-unlifted-bindings evaluate-unlifted-arguments check-strict-bindings erase-boxes";

export const unboxed: readonly Form[] = [
  form("Int", 1, TOPICS, (scope) => {
    const body = scope.dice.pick([
      "I# (n +# 1#)",
      "I# (negateInt# (n *# n) -# 3#)",
      "let { m = n *# 2# } in I# (m -# n)",
      "case n of { 0# -> 5; -1# -> 6; _ -> I# n }",
      "if isTrue# (n ># 1#) then 0 else I# n",
    ]);
    return app`(\\(I# n) -> ${body}) ${scope.term(INT)}${MAGIC}`;
  }),

  form("Double", 1, TOPICS, (scope) => app`(\\(D# d) -> D# (d *## 0.5## +## 1.0##)) ${scope.term(DOUBLE)}${MAGIC}`),

  // An unlifted binding or argument is evaluated even if nothing uses it.
  form("a", 0.4, TOPICS, (scope, type) => {
    const [unlifted, body] = [hs`(case ${bare(scope.term(INT))} of { I# n -> n })`, scope.term(type)];
    return scope.dice.pick([
      open`let { _unused = ${unlifted} } in ${bare(body)}${MAGIC}`,
      app`(\\_ -> ${bare(body)}) ${unlifted}${MAGIC}`,
    ]);
  }),

  form("a", 0.4, "Tuple PTuple", (scope, type) => {
    const [first, second] = [scope.type(), scope.type()];
    const inner = scope.inner();
    const tuple = hs`(# ${bare(pinned(scope.term(first)))}, ${bare(pinned(scope.term(second)))} #)`;
    const row = hs`(# ${inner.totalPattern(first)}, ${inner.totalPattern(second)} #) -> ${bare(inner.term(type))}`;
    return open`case ${tuple} of ${scope.block([row])}${extension("UnboxedTuples")}`;
  }),
];
