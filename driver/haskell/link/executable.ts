/** From a compiled module to a program that is written out, run at the terminal, or run and watched. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, parse } from "node:path";
import { Script } from "node:vm";
import { JavaScript } from "../../../ir/emit/javascript.ts";
import type { AnyNode } from "../../../ir/kit/node.ts";
import type { Interfaces } from "../../../ir/shared/interface.ts";
import { MALFORMED_PROGRAM } from "../../../lib/runtime/malformed.ts";
import { programOf } from "../../kit/untyped.ts";
import type { Execution, Launcher, Product, RunConditions } from "../../tools/compiler.ts";
import type { GivenFlags } from "../../tools/flags.ts";
import { HookFault } from "../../tools/hook-fault.ts";
import { InputError } from "../../tools/report.ts";
import { builtFiles } from "../built-files.ts";
import { type Linked, link, MissingMain } from "./link.ts";
import { declarationText, moduleText } from "./module-text.ts";
import { startRunner } from "./runner.ts";

export interface Linkage {
  readonly imports: Interfaces;
  /** It came from a dump, or through a guest pass. */
  readonly mayBeMalformed: boolean;
  /** For an optimised dump: how it no longer fits its imports, if it does not. */
  readonly mismatch?: (() => string | undefined) | undefined;
  readonly mainIsNoAction?: boolean | undefined;
}

type Module = Product<AnyNode, Linkage>;

/** `runtime` is an expression that gives lib/runtime. */
export function linkProgram(
  { program, linkage, file, flags }: Module,
  runtime: string = readFileSync(builtFiles.runtime, "utf8"),
): Linked {
  const expected = linkage.mismatch?.();
  if (expected) {
    const message = `This dump does not fit the modules that it imports, which may have changed since it was made. Make it again from its source.\nThey need ${expected}.`;
    throw new InputError({ code: "invalid-dump", file, message });
  }
  try {
    return link(programOf(JavaScript, program), linkage.imports, runtime, {
      stats: flags.has("--stats"),
      withMain: !linkage.mainIsNoAction,
    });
  } catch (thrown) {
    throw thrown instanceof MissingMain
      ? new InputError({ code: "missing-main", file, message: thrown.message })
      : thrown;
  }
}

/** A module that does not parse could not say for itself what is wrong with it. */
function textOf(linked: Linked, { linkage }: Module): string {
  try {
    if (linkage.mayBeMalformed) new Script(linked.program);
  } catch (thrown) {
    if (thrown instanceof SyntaxError) throw new HookFault(MALFORMED_PROGRAM, { cause: thrown });
  }
  return moduleText(linked, readFileSync(builtFiles.launcher, "utf8"));
}

export function buildModule(module: Module, output: string): Map<string, string> {
  const linked = linkProgram(module);
  const outputs = new Map([[output, textOf(linked, module)]]);
  const declarations = declarationText(linked);
  if (declarations === undefined) return outputs;
  const stem = output.replace(/\.m?js$/, "");
  outputs.set(`${stem}.d.ts`, declarations);
  // For an import of x.mjs, TypeScript looks at x.d.mts alone.
  return output.endsWith(".mjs") ? outputs.set(`${stem}.d.mts`, declarations) : outputs;
}

export function launchInThread(flags: GivenFlags): Launcher<AnyNode, Linkage> {
  const runner = startRunner(!flags.optimises);
  return {
    run(module, args) {
      const linked = linkProgram(module);
      if (linked.hasMain) return runner.run(linked, parse(module.file).name, args);
      const message = "This module has no main to run. Build it, and import its foreign exports.";
      throw new InputError({ code: "missing-main", file: module.file, message });
    },
  };
}

/** In a process of its own, since it may hang. */
export function executeModule(module: Module, { args, stdin, seconds }: RunConditions): Execution {
  const text = textOf(linkProgram(module), module);
  const folder = mkdtempSync(join(tmpdir(), "lamina-"));
  try {
    const file = join(folder, "main.mjs");
    writeFileSync(file, text);
    const { stdout, stderr, status, error } = spawnSync(process.execPath, [file, ...args], {
      input: stdin(),
      encoding: "utf8",
      maxBuffer: 2 ** 28,
      timeout: Number.isFinite(seconds) ? Math.ceil(seconds * 1000) : undefined,
      killSignal: "SIGKILL",
    });
    if (error && stdout === null) throw error;
    return status === null ? { stdout, status: 1, stopped: true } : { stdout, stderr, status };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
