/** Under `class C a b | a -> b`, instances that agree on `a` must agree on `b`. */

import { quoteName, quoteType } from "../../ir/shared/show-type.ts";
import { classOf } from "../../ir/types/support/classes.ts";
import { WithKinds } from "../../ir/types/with-kinds.ts";
import { defineWholePass } from "../kit/pass.ts";
import { classesOf } from "./solver/classes.ts";
import { disagree, type Instance, instancesOf } from "./solver/instances.ts";
import { messageWriter } from "./terms/write.ts";

export const checkDependencies = defineWholePass({
  name: "check-dependencies",
  from: WithKinds,
  to: WithKinds,
  summary: "Rejects instances that contradict each other on a functional dependency.",
  rule: "instance C Int Bool;  instance C Int Char  ⇒  an error",
  run: (module, context) => {
    const instances = instancesOf(context);
    const done = new Set<Instance>();
    for (const decl of module.decls.filter((each) => each.tag === "Instance")) {
      const [own, className] = [instances.declaredBy(decl), classOf(decl.head)];
      const dependencies = classesOf(context).dependenciesOf(className);
      done.add(own);
      const others = dependencies.length === 0 ? [] : instances.ofClass(className).filter((other) => !done.has(other));
      const conflict = others.find((other) => dependencies.some((dependency) => disagree(own, other, dependency)));
      if (!conflict) continue;
      const pair = `${quoteType(decl.head)} and ${messageWriter().quote(conflict.head)}`;
      context.error(
        decl,
        "conflicting-instances",
        `The instances ${pair} break a dependency of ${quoteName(className)}.`,
      );
    }
    return module;
  },
});
