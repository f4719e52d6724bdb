/**
 * A scrutinee was named by a lazy `let`, because `case e of x -> …` must not evaluate e. Now that the tests are
 * known, most turn out to evaluate it first thing, and then there is no point in making a thunk.
 *
 * The Case may stand under join points. If those need the value too, it is evaluated ahead of them.
 */

import { match } from "ts-pattern";
import type { Node } from "../../ir/kit/node.ts";
import { NoFailures } from "../../ir/match/no-failures.ts";
import { countUses, type Uses } from "../../ir/match/support/uses.ts";
import { evaluate } from "../../ir/shared/core/build.ts";
import { defineTopDownPass } from "../kit/pass.ts";

type Expr = Node<NoFailures, "Expr">;

export const inlineScrutinees = defineTopDownPass({
  name: "inline-scrutinees",
  from: NoFailures,
  to: NoFailures,
  optional: true,
  summary: "Evaluates a let-bound value at once when the first thing that its body does is to examine it.",
  rule: "let v = e in case v of alts  ⇒  case e of v alts",
  environment: (): Uses => new Map(),
  cases: {
    Define: (define, _, walk) => walk.children(define, countUses(define)),
    Let: (node, uses, walk) => {
      const translated = walk.children(node, uses);
      const { binding, body } = translated;
      return match(underJoins(body))
        .with({ tag: "Case", scrutinee: { tag: "Var", name: binding.name } }, (test) =>
          !uses.has(test.binder) && (test === body || uses.get(binding.name) === 1)
            ? replaceUnderJoins(body, { ...test, scrutinee: binding.rhs, binder: binding.name })
            : evaluate(binding.name, binding.rhs, body),
        )
        .otherwise(() => translated);
    },
  },
});

function underJoins(expr: Expr): Expr {
  return expr.tag === "Join" ? underJoins(expr.body) : expr;
}

function replaceUnderJoins(expr: Expr, replacement: Expr): Expr {
  return expr.tag === "Join" ? { ...expr, body: replaceUnderJoins(expr.body, replacement) } : replacement;
}
