/** Gives the compiler every command of `lamina`. */
import { defineCompiler, provide } from "lamina-nanopass";
import { figures } from "./figures.ts";
import { assemblyFile, execute } from "./output.ts";
import { pipeline } from "./pipeline.ts";
import { ALLOCATABLE } from "./support/registers.ts";
import { AvailableRegisters } from "./support/usage.ts";
import { KEYWORDS } from "./syntax/lexer.ts";

// A lab's files import these from "#compiler".
export * from "./languages/index.ts";
export * from "./support/build.ts";
export * from "./support/control-flow.ts";
export * from "./support/effects.ts";
export * from "./support/registers.ts";
export * from "./support/usage.ts";

export default defineCompiler({
  name: "imp",
  pipeline,
  read: (text) => ({ tag: "Source", text }),
  extensions: [".imp"],

  flags: {
    "--registers": {
      value: "N",
      summary: `let variables have only N registers, from 0 to ${ALLOCATABLE.length}, to see them spill`,
      check: (value) =>
        /^\d+$/.test(value) && Number(value) <= ALLOCATABLE.length
          ? undefined
          : `--registers takes a number from 0 to ${ALLOCATABLE.length}, not ${value}.`,
    },
  },
  services: (flags) => [
    provide(AvailableRegisters, ALLOCATABLE.slice(0, Number(flags.get("--registers") ?? ALLOCATABLE.length))),
  ],

  build: ({ program }) => assemblyFile(program),
  execute: ({ program }, { args, stdin }) => {
    if (args.length > 0) return { stdout: "", stderr: "error: an Imp program takes no arguments\n", status: 2 };
    return execute(program, () => new TextDecoder().decode(stdin()));
  },

  generator: async () => (await import("./generator/programs.ts")).programs,
  // With all of its registers, a small program never spills.
  judging: { variants: [["--registers=0"], ["--registers=2"]] },
  labs: { properties: async () => (await import("./lab-properties.ts")).properties },
  figures,
  syntax: {
    comment: /\/\/.*|#.*/,
    type: /%[a-z]\w*|\b(?:int|bool)\b/,
    number: /\$-?\d+|\d+/,
    name: /\.?[A-Za-z_](?:[\w~]|\.\w)*/,
    keywords: [
      ...KEYWORDS,
      ..."step goto starts at movq addq subq imulq negq cqto idivq cmpq pushq popq call ret jmp je jne jl jle jg jge".split(
        " ",
      ),
    ],
  },
});
