/** Nothing could pass arguments to `main`, or use its result. */
import { definePass } from "lamina-nanopass";
import { Named } from "../../languages/check.ts";

export const checkMain = definePass({
  name: "check-main",
  from: Named,
  to: Named,
  summary: "Requires a function main, with no parameters and no result.",
  rule: "fn main(n: int) { … }  ⇒  error",
  cases: {
    Program: (program, context) => {
      const main = program.functions.find(({ name }) => name === "main");
      if (!main) context.error(program.functions.at(-1), "no-main", "The program has no `fn main()` to start from.");
      else if (main.params.length > 0 || main.result)
        context.error(main.params[0] ?? main, "bad-main", "main can have no parameters and no result.");
      return program;
    },
  },
});
