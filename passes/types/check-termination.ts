/**
 * The Paterson conditions (Sulzmann and others, "Understanding functional dependencies via constraint handling
 * rules", 2007). They are cautious, so UndecidableInstances leaves the matter to the solver's depth limit.
 */

import { isOn } from "../../ir/shared/extensions.ts";
import { WithKinds } from "../../ir/types/with-kinds.ts";
import { defineWholePass } from "../kit/pass.ts";
import { instancesOf } from "./solver/instances.ts";
import { EQUALITY, spine, type Term } from "./terms/term.ts";
import { leavesOf, variablesOf } from "./terms/walk.ts";
import { messageWriter } from "./terms/write.ts";

export const checkTermination = defineWholePass({
  name: "check-termination",
  from: WithKinds,
  to: WithKinds,
  summary: "Rejects an instance that could send the search for a proof round in circles.",
  rule: "instance C [[a]] => C [a]  ⇒  an error, unless UndecidableInstances is on",
  run: (module, context) => {
    for (const decl of isOn(module, "UndecidableInstances") ? [] : module.decls) {
      if (decl.tag !== "Instance" || decl.origin === "deriving-clause") continue;
      const { head, context: premises } = instancesOf(context).declaredBy(decl);
      const large = premises.find((premise) => !isSmaller(premise, head));
      if (!large) continue;
      const writer = messageWriter();
      const message = `${writer.quote(large)} is no smaller than ${writer.quote(head)}, so a proof might never end.`;
      context.error(decl, "undecidable-instance", `${message} UndecidableInstances may allow it.`);
    }
    return module;
  },
});

function isSmaller(premise: Term, head: Term): boolean {
  const [inPremise, inHead] = [leavesOf(premise), leavesOf(head)];
  const count = (leaves: readonly Term[], variable: Term): number => leaves.filter((leaf) => leaf === variable).length;
  const repeatsNothing = [...variablesOf([premise])].every((each) => count(inPremise, each) <= count(inHead, each));
  return spine(premise).name === EQUALITY || (repeatsNothing && inPremise.length < inHead.length);
}
