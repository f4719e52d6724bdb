/** The kit does the renaming. A function's own name is exported, so it stays. */
import { definePass, renameBinders } from "lamina-nanopass";
import { Named, Unique } from "../../languages/check.ts";

export const uniquify = definePass({
  name: "uniquify",
  from: Named,
  to: Unique,
  summary: "Gives each variable of a function a name of its own.",
  rule: "let x = 1; let x = x + 1;  ⇒  let x~1 = 1; let x~2 = x~1 + 1;",
  cases: {
    Function: (fn, { fresh }) => renameBinders(Named, fn, (name) => fresh(name)),
  },
});
