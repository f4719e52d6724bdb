/** A program means one thing only if each constraint has at most one proof. Of two alike, the later one is kept. */

import { quoteType } from "../../ir/shared/show-type.ts";
import { WithKinds } from "../../ir/types/with-kinds.ts";
import { defineWholePass } from "../kit/pass.ts";
import { type Instance, instancesOf, isInstanceOf } from "./solver/instances.ts";

export const checkInstances = defineWholePass({
  name: "check-instances",
  from: WithKinds,
  to: WithKinds,
  summary: "Rejects an instance that repeats another.",
  rule: "instance Eq T;  instance Eq T  ⇒  an error",
  run: (module, context) => {
    const instances = instancesOf(context);
    const done = new Set<Instance>();
    const decls = module.decls.filter((decl) => {
      if (decl.tag !== "Instance") return true;
      const own = instances.declaredBy(decl);
      done.add(own);
      const isTwin = (other: Instance): boolean =>
        !done.has(other) && isInstanceOf(own, other) && isInstanceOf(other, own);
      if (!instances.candidatesFor(own.head).some(isTwin)) return true;
      context.recover(
        decl,
        "duplicate-instance",
        `The instance ${quoteType(decl.head)} is declared or derived more than once.`,
      );
      return false;
    });
    return { ...module, decls };
  },
});
