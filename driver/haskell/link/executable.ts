/** From a compiled module to a program that runs. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { JavaScript } from "../../../ir/emit/javascript.ts";
import type { AnyNode } from "../../../ir/kit/node.ts";
import type { Interfaces } from "../../../ir/shared/interface.ts";
import { programOf } from "../../kit/untyped.ts";
import { runtimeFile } from "../../tools/node/files/package-paths.ts";
import { InputError } from "../../tools/report.ts";
import { type Linked, link, MissingMain } from "./link.ts";
import { moduleText } from "./module-text.ts";

export interface Compiled {
  readonly program: AnyNode;
  readonly imports: Interfaces;
}

export function linkProgram({ program, imports }: Compiled, file: string, stats = false): Linked {
  try {
    return link(programOf(JavaScript, program), imports, readFileSync(runtimeFile, "utf8"), { stats });
  } catch (thrown) {
    throw thrown instanceof MissingMain
      ? new InputError({ code: "missing-main", file, message: thrown.message })
      : thrown;
  }
}

export interface RunConditions {
  readonly args?: readonly string[];
  readonly stdin?: Buffer;
  readonly seconds?: number | undefined;
}

/** What a program prints, and how it ends if not with success. It runs in a process of its own, since it may hang. */
export function observeRun(linked: Linked, { args = [], stdin, seconds }: RunConditions): string {
  const folder = mkdtempSync(join(tmpdir(), "lamina-"));
  try {
    const file = join(folder, "main.mjs");
    writeFileSync(file, moduleText(linked));
    const { stdout, stderr, status } = spawnSync(process.execPath, [file, ...args], {
      input: stdin ?? "",
      encoding: "utf8",
      maxBuffer: 2 ** 28,
      timeout: seconds && Math.ceil(seconds * 1000),
      killSignal: "SIGKILL",
    });
    if (status === 0) return stdout;
    const ending =
      status === null ? "[stopped: it ran too long or printed too much]" : `${stderr}[exit status ${status}]`;
    return `${stdout}${stdout === "" || stdout.endsWith("\n") ? "" : "\n"}${ending}\n`;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
