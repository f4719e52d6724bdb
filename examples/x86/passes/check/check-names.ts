/** Surface declares its binders, so the kit finds the faults. This pass only words them. */
import { defineWholePass, type ScopeFault, scopeFaults } from "lamina-nanopass";
import { Named } from "../../languages/check.ts";
import { Surface } from "../../languages/parse.ts";

function wording({ kind, space, name }: ScopeFault): string {
  if (kind === "unbound")
    return space === "function" ? `There is no function ${name}.` : `There is no variable ${name} here.`;
  return `There is already a ${space === "function" ? "function" : "parameter"} named ${name}.`;
}

export const checkNames = defineWholePass({
  name: "check-names",
  from: Surface,
  to: Named,
  summary: "Reports the names that are used out of scope, or defined twice.",
  rule: "if c { let x = 1; } print(x);  ⇒  error",
  run: (program, context) => {
    for (const fault of scopeFaults(Surface, program))
      context.error(fault.node, `${fault.kind}-${fault.space}`, wording(fault));
    return program;
  },
});
