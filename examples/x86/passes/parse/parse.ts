/** The grammar is in syntax/parser.ts and syntax/expressions.ts. */
import { defineWholePass } from "lamina-nanopass";
import { Surface, Tokens } from "../../languages/parse.ts";
import { unlessFaulty } from "../../syntax/fault.ts";
import { parseProgram } from "../../syntax/parser.ts";

export const parse = defineWholePass({
  name: "parse",
  from: Tokens,
  to: Surface,
  summary: "Builds the tree, giving each operator its precedence.",
  rule: "a - b - c * d  ⇒  (a - b) - (c * d)",
  run: (tokens, context) =>
    unlessFaulty(
      () => parseProgram(tokens),
      (fault) => context.abort(fault, "syntax", fault.message),
    ),
});
