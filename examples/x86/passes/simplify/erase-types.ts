/** The checker has made sure that no bool is used as an int, so they can share a representation. */
import { definePass } from "lamina-nanopass";
import { NoBuiltIns, Untyped } from "../../languages/simplify.ts";
import { integer } from "../../support/build.ts";

export const eraseTypes = definePass({
  name: "erase-types",
  from: NoBuiltIns,
  to: Untyped,
  summary: "Drops the types, and makes numbers of false and true.",
  rule: "let done: bool = true;  ⇒  let done = 1;",
  cases: {
    Function: ({ name, params, body }) => ({ tag: "Function", name, params: params.map((param) => param.name), body }),
    Let: ({ name, value }) => ({ tag: "Let", name, value }),
    Boolean: ({ value }) => integer(value ? 1n : 0n),
  },
});
