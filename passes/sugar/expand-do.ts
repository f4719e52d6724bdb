/** `fail` is called only for a pattern that can fail, so that other blocks work in monads without MonadFail. */
import { NoLabels } from "../../ir/24-no-labels.ts";
import { NoDo } from "../../ir/25-no-do.ts";
import type { Node, Program, Span } from "../../ir/kit/node.ts";
import { Base } from "../../ir/known-names.ts";
import { call, clause, functionOf, text, wildcard } from "../../ir/surface/build.ts";
import type { Output } from "../kit/cases.ts";
import type { Context } from "../kit/context.ts";
import { definePass } from "../kit/pass.ts";
import { spannedLike } from "../kit/rewrite.ts";
import { declarationsOf } from "../shared/declarations.ts";
import { canFail } from "./support/can-fail.ts";

type Expr = Node<NoDo, "Expr">;

export const expandDo = definePass({
  name: "expand-do",
  from: NoLabels,
  to: NoDo,
  summary: "Turns the statements of a do block into calls of >>= and >>.",
  rule: "do { p <- a; rest }   ⇒   a >>= \\cases { p -> do rest; _ -> fail … }",
  cases: {
    Do: ({ statements, last }, context) =>
      statements.reduceRight(
        (rest, statement) => spannedLike(NoDo, statement, followedBy(statement, rest, context)),
        last,
      ),
  },
});

function followedBy(
  statement: Output<NoLabels, NoDo, "Statement">,
  rest: Expr,
  context: Context<Program<NoLabels>>,
): Expr {
  if (statement.tag === "Perform") return call(Base.andThen, statement.action, rest);
  if (statement.tag === "LetStatement") return { tag: "LetGroups", groups: statement.groups, body: rest };
  const { pattern, action } = statement;
  const message = `Pattern match failure in do expression at ${context.program.file}${place(pattern.span)}`;
  const failure = canFail(pattern, declarationsOf(context)) ? [clause([wildcard], call(Base.fail, text(message)))] : [];
  return call(Base.bind, action, functionOf("do", [clause([pattern], rest), ...failure]));
}

/** As GHC writes it, since a program can catch the message and print it. */
function place(span: Span | undefined): string {
  if (!span) return "";
  const { line, column, endLine } = span;
  const last = span.endColumn - 1;
  if (line !== endLine) return `:(${line},${column})-(${endLine},${last})`;
  return `:${line}:${column}${last > column ? `-${last}` : ""}`;
}
