/** The rules for tokens are in syntax/lexer.ts. */
import { defineWholePass } from "lamina-nanopass";
import { Source, Tokens } from "../../languages/parse.ts";
import { unlessFaulty } from "../../syntax/fault.ts";
import { tokenise } from "../../syntax/lexer.ts";

export const lex = defineWholePass({
  name: "lex",
  from: Source,
  to: Tokens,
  summary: "Cuts the text into tokens, and drops spaces and comments.",
  rule: "x<=10 // limit  ⇒  name‹x› symbol‹<=› number‹10›",
  run: ({ text }, context) =>
    unlessFaulty(
      () => tokenise(text),
      (fault) => context.abort(fault, "bad-token", fault.message),
    ),
});
