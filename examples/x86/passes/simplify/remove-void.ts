/** Later passes then need only one kind of call, and one kind of return. */
import { definePass } from "lamina-nanopass";
import { NoVoid, Untyped } from "../../languages/simplify.ts";
import { integer } from "../../support/build.ts";

const RETURN_ZERO = { tag: "Return", value: integer(0n) } as const;

export const removeVoid = definePass({
  name: "remove-void",
  from: Untyped,
  to: NoVoid,
  summary: "Makes every function return a number, and names the results that nobody wants.",
  rule: "fn f() { g(); }  ⇒  fn f() { let unused = g(); return 0; }",
  cases: {
    Function: (fn) => (fn.body.at(-1)?.tag === "Return" ? fn : { ...fn, body: [...fn.body, RETURN_ZERO] }),
    Return: ({ value }) => (value ? { tag: "Return", value } : RETURN_ZERO),
    Do: ({ value }, { fresh }) => ({ tag: "Let", name: fresh("unused"), value }),
  },
});
