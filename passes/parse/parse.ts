/**
 * Recursive descent, with one file for each part of the grammar in parser/. It never backtracks: where two forms
 * start alike, such as a pattern and an expression, it looks ahead for the token that tells them apart.
 */

import { Surface } from "../../ir/parse/surface.ts";
import { Tokens } from "../../ir/parse/tokens.ts";
import { defineWholePass } from "../kit/pass.ts";
import { parseLocalBlock } from "./parser/bindings.ts";
import { Cursor } from "./parser/cursor.ts";
import { parseExpression } from "./parser/expressions.ts";
import { parseModule } from "./parser/modules.ts";

export const parse = defineWholePass({
  name: "parse",
  from: Tokens,
  to: Surface,
  summary: "Builds the syntax tree, reading blocks from indentation as it goes.",
  rule: "‹var f› ‹var x› = ‹var x› ‹varsym +› ‹literal 1›   ⇒   f x = x + 1",
  run: (file, context) =>
    parseModule(new Cursor(file, context, { expression: parseExpression, localBlock: parseLocalBlock }), file),
});
