/**
 * The coverage condition: under `a -> b`, what an instance gives for `a` must settle all that it gives for `b`.
 * UndecidableInstances lets the dependencies of its context help.
 */

import { isOn } from "../../ir/shared/extensions.ts";
import { WithKinds } from "../../ir/types/with-kinds.ts";
import { defineWholePass } from "../kit/pass.ts";
import { classesOf, pick } from "./solver/classes.ts";
import { instancesOf } from "./solver/instances.ts";
import { spine } from "./terms/term.ts";
import { variablesOf } from "./terms/walk.ts";
import { messageWriter } from "./terms/write.ts";

export const checkDeterminacy = defineWholePass({
  name: "check-determinacy",
  from: WithKinds,
  to: WithKinds,
  summary: "Rejects an instance that leaves open a type which a functional dependency promises to fix.",
  rule: "class C a b | a -> b;  instance C Int [b]  ⇒  an error",
  run: (module, context) => {
    const classes = classesOf(context);
    const isTrusted = isOn(module, "UndecidableInstances");
    for (const decl of module.decls) {
      if (decl.tag !== "Instance" || decl.origin === "deriving-clause") continue;
      const { head, context: premises } = instancesOf(context).declaredBy(decl);
      const { name, args } = spine(head);
      const [loose] = classes.dependenciesOf(name).flatMap(({ from, to }) => {
        const settled = classes.determinedBy(variablesOf(pick(args, from)), isTrusted ? premises : []);
        return [...variablesOf(pick(args, to))].filter((variable) => !settled.has(variable));
      });
      if (!loose) continue;
      const writer = messageWriter();
      const message = `${writer.quote(head)} does not determine ${writer.quote(loose)}, as its class's dependency says.`;
      context.error(decl, "uncovered-dependency", message + (isTrusted ? "" : " UndecidableInstances may allow it."));
    }
    return module;
  },
});
