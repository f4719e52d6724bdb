/** This is the one use that the back end has for types: a bool and an int print differently. */
import { definePass } from "lamina-nanopass";
import { NoBuiltIns, NoLogic } from "../../languages/simplify.ts";
import { PRINT_BOOL, PRINT_INT, READ } from "../../support/runtime.ts";

export const callRuntime = definePass({
  name: "call-runtime",
  from: NoLogic,
  to: NoBuiltIns,
  summary: "Turns `print` and `read` into calls of the runtime.",
  rule: "print(a < b);  ⇒  runtime.print_bool(a < b);",
  cases: {
    Print: ({ type, value }) => ({
      tag: "Do",
      value: { tag: "Call", callee: type === "int" ? PRINT_INT : PRINT_BOOL, args: [value] },
    }),
    Read: () => ({ tag: "Call", callee: READ, args: [] }),
  },
});
