/** Gathers the definitions that a program can reach, from all of its modules, into one JavaScript function. */

import { codeOf, codeTable, countingCodeTable, foreignExportTable } from "../../../ir/emit/javascript/code-tables.ts";
import { globalIdentifier, runtimeIdentifier } from "../../../ir/emit/javascript/identifiers.ts";
import type { Code } from "../../../ir/emit/javascript/print.ts";
import type { JavaScript } from "../../../ir/emit/javascript.ts";
import type { Node, Program } from "../../../ir/kit/node.ts";
import type { Interfaces } from "../../../ir/shared/interface.ts";
import { RUN_MAIN } from "../../../ir/shared/known-names.ts";
import { MissingDefinition } from "../../tools/edited-dumps.ts";

export class MissingMain extends Error {}

export interface Linked {
  /**
   * The text of a function that returns `{ run(name, args), exported() }`. It uses nothing from outside itself,
   * so it can be sent to a Worker as text.
   */
  readonly program: string;
  readonly hasMain: boolean;
  readonly exports: readonly Node<JavaScript, "Export">[];
}

function reachableFrom(roots: readonly string[], find: (name: string) => Code): Code[] {
  const names = new Set(roots);
  const found: Code[] = [];
  for (const name of names) {
    const code = find(name);
    found.push(code);
    for (const used of code.globals) names.add(used);
  }
  return found;
}

function entryPoints(mainName: string | undefined, exports: Linked["exports"], counting: boolean): string {
  const report = `const counts = Object.entries(${runtimeIdentifier("allocated")}).map(([what, count]) => what + ": " + count + "\\n");
    process.getBuiltinModule("node:fs").writeSync(2, counts.join(""));`;
  const run = (main: string): string => `run(name, args) {
    const status = ${runtimeIdentifier("runProgram")}(${globalIdentifier(RUN_MAIN)}, ${globalIdentifier(main)}, name, args);
    ${counting ? report : ""}
    return status;
  },`;
  const values = exports.map(({ name }) => globalIdentifier(name)).join(", ");
  const forced = `(value) => (value instanceof ${runtimeIdentifier("Thunk")} ? ${runtimeIdentifier("valueOfThunk")}(value) : value)`;
  return `return {\n  ${mainName ? run(mainName) : ""}\n  exported: () => [${values}].map(${forced}),\n};`;
}

/** `runtime` is lib/runtime as one expression. With `stats`, the program counts what it allocates. */
export function link(
  main: Program<JavaScript>,
  imports: Interfaces,
  runtime: string,
  { stats = false, withMain = true } = {},
): Linked {
  const own = codeOf(main, stats);
  const exports = [
    ...main.decls.filter((decl) => decl.tag === "Export"),
    ...imports.findAll(foreignExportTable, main.imports, "all").flat(),
  ];
  const entry = main.entry ?? `${main.name}.main`;
  const mainName = withMain && own.has(entry) ? entry : undefined;
  if (!mainName && exports.length === 0)
    throw new MissingMain(
      `The module ${main.name} has no main${withMain ? "" : " of type IO"} to run, and exports nothing to JavaScript.`,
    );

  const roots = [...(mainName ? [mainName, RUN_MAIN] : []), ...exports.map(({ name }) => name)];
  const codes = reachableFrom(roots, (name) => {
    const code = own.get(name)?.() ?? imports.find(stats ? countingCodeTable : codeTable, name);
    if (!code) throw new MissingDefinition(name);
    return code;
  });
  const fromRuntime = new Set([
    "Thunk",
    "valueOfThunk",
    "runProgram",
    "allocated",
    ...codes.flatMap((code) => code.runtime),
  ]);
  const parts = [
    'function program() {\n"use strict";',
    `const { ${[...fromRuntime].map((name) => `${name}: ${runtimeIdentifier(name)}`).join(", ")} } = ${runtime};`,
    ...codes.map((code) => code.text),
    codes.map((code) => code.fill).join(""),
    `${entryPoints(mainName, exports, stats)}\n}`,
  ];
  return { program: parts.join("\n"), hasMain: mainName !== undefined, exports };
}
