/** `-128 :: Int8` fits, because a minus directly before a literal counts as part of it. */

import type { Node } from "../../ir/kit/node.ts";
import { forEachChild } from "../../ir/kit/traverse.ts";
import { isOn } from "../../ir/shared/extensions.ts";
import { Elaborated } from "../../ir/types/elaborated.ts";
import type { Located } from "../kit/context.ts";
import { defineWholePass } from "../kit/pass.ts";
import { integerIn, whyUnfit } from "./literals/integers.ts";

export const checkLiterals = defineWholePass({
  name: "check-literals",
  from: Elaborated,
  to: Elaborated,
  summary: "Warns of integer literals that do not fit their types.",
  rule: "256 :: Word8  ⇒  a warning: it becomes 0",
  run: (module, context) => {
    // As in GHC, a literal in a pattern is reported at the start of its match.
    const visit = (node: Node<Elaborated>, match: Located): void => {
      const literal = integerIn(node);
      const problem = literal && whyUnfit(literal.value, literal.typeName, isOn(module, "NegativeLiterals"));
      const at = node.tag === "POverloaded" || node.tag === "PLiteral" ? (match ?? node) : node;
      if (problem) context.warn(at, "overflowed-literals", `The literal ${literal.value} ${problem}`);
      const isMatch = node.tag === "Clauses" || node.tag === "Match" || node.tag === "BindPattern";
      forEachChild(Elaborated, node, (child) => visit(child, isMatch ? node : match));
    };
    visit(module, undefined);
    return module;
  },
});
