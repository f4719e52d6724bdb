/** `fail` is called only for a pattern that can fail, so that other blocks work in monads without MonadFail. */

import type { Node } from "../../ir/kit/node.ts";
import { call, clause, functionOf, text, wildcard } from "../../ir/parse/support/build.ts";
import { place } from "../../ir/shared/failures.ts";
import { Base } from "../../ir/shared/known-names.ts";
import { NoDo } from "../../ir/sugar/no-do.ts";
import { NoLabels } from "../../ir/sugar/no-labels.ts";
import { definePass } from "../kit/pass.ts";
import { spannedLike } from "../kit/rewrite.ts";
import { canFail } from "./support/can-fail.ts";

type Expr = Node<NoDo, "Expr">;

export const expandDo = definePass({
  name: "expand-do",
  from: NoLabels,
  to: NoDo,
  summary: "Turns the statements of a do block into calls of >>= and >>.",
  rule: "do { p <- a; rest }   ⇒   a >>= \\cases { p -> do rest; _ -> fail … }",
  cases: {
    Do: ({ statements, last }, context) => {
      const followedBy = (statement: (typeof statements)[number], rest: Expr): Expr => {
        if (statement.tag === "Perform") return call(Base.andThen, statement.action, rest);
        if (statement.tag === "LetStatement") return { tag: "LetGroups", groups: statement.groups, body: rest };
        const { pattern, action } = statement;
        const where = pattern.span ? ` at ${context.program.file}:${place(pattern.span)}` : "";
        const failure = clause([wildcard], call(Base.fail, text(`Pattern match failure in do expression${where}`)));
        const clauses = [clause([pattern], rest), ...(canFail(pattern, context) ? [failure] : [])];
        return call(Base.bind, action, functionOf("do", clauses));
      };
      return statements.reduceRight((rest, each) => spannedLike(NoDo, each, followedBy(each, rest)), last);
    },
  },
});
