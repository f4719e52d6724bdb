import type { Doc } from "prettier";
import type { Node } from "../../kit/node.ts";
import type { Notation } from "../../kit/notation.ts";
import { hardline, join } from "../../shared/notation/common.ts";
import { printDecl } from "../javascript/print.ts";
import type { JavaScript } from "../javascript.ts";

/** A dump shows the very text that is linked. */
function asLinked(decl: Node<JavaScript, "Decl">): Doc {
  const { text, fill } = printDecl(decl, { counting: false });
  return join(hardline, `${text}\n${fill}`.trimEnd().split("\n"));
}

export const javaScriptNotation: Notation<JavaScript> = {
  Module: ({ decls }, print) =>
    join(
      [hardline, hardline],
      decls.map((decl) => print(decl)),
    ),
  Function: asLinked,
  Constant: asLinked,
  Export: asLinked,
};
