/** Compiles the program on the command line, shows it after each pass, and runs it. */
import { printSexp } from "lamina-nanopass";
import { runMachine } from "./interpreters.ts";
import { calculator } from "./pipeline.ts";

const { program, diagnostics } = calculator.run(
  { tag: "Text", text: process.argv.slice(2).join(" ") },
  {
    verify: true,
    compare: true,
    observe: ({ step, after }) => after && console.log(`after ${step.name}:\n${printSexp(step.pass.to, after)}\n`),
  },
);
for (const { span, message } of diagnostics) console.error(`${span?.line}:${span?.column}: ${message}`);
if (program) console.log(runMachine(program));
else process.exitCode = 1;
