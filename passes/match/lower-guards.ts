/**
 * A guard is a match of one row, which fails if the guard does not hold. Failing moves on to the clause's next
 * alternative and, after the last, to the matrix's next row, so falling through needs nothing more.
 *
 * The `where` goes around all the alternatives, which share its bindings.
 */

import type { Node } from "../../ir/kit/node.ts";
import { Matrices } from "../../ir/match/matrices.ts";
import { NoGuards } from "../../ir/match/no-guards.ts";
import { conPattern, type Fresh, firstOf, nameValue, SOME_TYPE } from "../../ir/shared/core/build.ts";
import { Base, Prim } from "../../ir/shared/known-names.ts";
import { Placeholder } from "../../ir/shared/made-up-names.ts";
import type { Type } from "../../ir/shared/type-syntax.ts";
import type { Output } from "../kit/cases.ts";
import { definePass } from "../kit/pass.ts";

type Expr = Node<NoGuards, "Expr">;

export const lowerGuards = definePass({
  name: "lower-guards",
  from: Matrices,
  to: NoGuards,
  summary: "Turns guards into small matches that fall through when they fail.",
  rule: "| p <- e = a | c = b  ⇒  try (match e | p -> a) else (match c | True -> b)",
  cases: {
    Clause: ({ patterns, where, alternatives }, { fresh }) => {
      const tries = alternatives.map(({ guards, body }) =>
        guards.reduceRight((rest, guard) => guarded(guard, rest, fresh), body),
      );
      const body = firstOf(tries);
      return { tag: "Row", patterns, body: where.length === 0 ? body : { tag: "LetGroups", groups: where, body } };
    },
  },
});

function guarded(guard: Output<Matrices, NoGuards, "Guard">, rest: Expr, fresh: Fresh): Expr {
  const matching = (pattern: Node<NoGuards, "Pattern">, type: Type, scrutinee: Expr): Expr => {
    const subject = fresh(Placeholder.value);
    const rows = [{ tag: "Row", patterns: [pattern], body: rest }] as const;
    return nameValue(subject, type, scrutinee, { tag: "Matrix", subjects: [subject], rows });
  };
  switch (guard.tag) {
    case "LetGuard":
      return { tag: "LetGroups", groups: guard.groups, body: rest };
    case "PatternGuard":
      return matching(guard.pattern, guard.type, guard.scrutinee);
    case "Test":
      return isPlainlyTrue(guard.condition) ? rest : matching(conPattern(Prim.True, []), SOME_TYPE, guard.condition);
  }
}

function isPlainlyTrue(condition: Expr): boolean {
  return (
    (condition.tag === "Var" && condition.name === Base.otherwise) ||
    (condition.tag === "Con" && condition.name === Prim.True)
  );
}
