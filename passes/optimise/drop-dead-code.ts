/** In a lazy language a binding that nothing uses has no effect, whatever its right-hand side would do. */

import { Core } from "../../ir/optimise/core.ts";
import { definePass } from "../kit/pass.ts";
import { joinOccurrences, letOccurrences } from "./support/check-findings.ts";

export const dropDeadCode = definePass({
  name: "drop-dead-code",
  from: Core,
  to: Core,
  optional: true,
  reliesOn: [letOccurrences, joinOccurrences],
  summary: "Removes the local bindings and join points that nothing uses.",
  rule: "let x {- dead -} = e in body  ⇒  body",
  cases: {
    Let: (node) => (node.binding.occurs === "dead" ? node.body : node),
    LetRec: (node) => (node.bindings.every((binding) => binding.occurs === "dead") ? node.body : node),
    Join: (node) => (node.occurs === "dead" ? node.body : node),
  },
});
