/** Gives the calculator every command of `lamina`. Only `name`, `pipeline` and `read` are needed for that. */
import { defineCompiler } from "lamina-nanopass";
import { controlFlow } from "./figures.ts";
import { calculator } from "./pipeline.ts";

// A lab's files import these from "#compiler".
export * from "./languages.ts";

export default defineCompiler({
  name: "calculator",
  pipeline: calculator,
  read: (text) => ({ tag: "Text", text }),

  extensions: [".calc"],
  generator: async () => (await import("./generator.ts")).programs,
  figures: [controlFlow],
  syntax: { keywords: ["let", "if", "and", "not"] },
});
