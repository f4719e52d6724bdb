/** Loads a pass from a user's TypeScript file, with no build step of theirs. */
import { createRequire, SourceMap } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import { compileFunction } from "node:vm";
import type { BuildFailure, BuildResult } from "esbuild";
import type { Pass } from "../../../../passes/kit/pass.ts";
import { messageOf } from "../../../kit/run-steps.ts";
import { isPass } from "../../../kit/untyped.ts";
import { InputError, spanAt } from "../../report.ts";
import { packageRoot } from "../files/package-paths.ts";
import { readText } from "../files/read.ts";

/** By the name that a guest's bundle has in stack traces. */
const sourceMaps = new Map<string, SourceMap>();

/** Takes the default export, or else the pass called `wanted`, or else the only pass that the file exports. */
export async function loadGuestPass(file: string, wanted: string): Promise<Pass> {
  const exported = await loadGuest(file);
  const found = [...new Set(Object.values(exported).filter(isPass))];
  const chosen = isPass(exported.default) ? exported.default : found.find(({ name }) => name === wanted);
  const pass = chosen ?? (found.length === 1 ? found[0] : undefined);
  if (pass) return pass;
  const problem = found.length === 0 ? "no pass" : `${found.length} passes`;
  const message = `This file exports ${problem}. Export the one to use with \`export default definePass({ … })\`.`;
  throw new InputError({ code: "invalid-pass", file, message });
}

/** The file's exports. Its imports of this package get the running compiler's own languages, not copies of them. */
export async function loadGuest(file: string): Promise<Record<string, unknown>> {
  const own = new Map<string, unknown>([
    ["lamina-nanopass", await import("../../../../index.ts")],
    ["lamina-nanopass/haskell", await import("../../../api/haskell.ts")],
  ]);
  const [map, code] = (await bundle(file)).outputFiles;
  const filename = `guest-${sourceMaps.size}.js`;
  sourceMaps.set(filename, new SourceMap(JSON.parse(map?.text ?? "")));
  const module = { exports: {} };
  const requireBeside = createRequire(resolve(file));
  try {
    const load = compileFunction(code?.text ?? "", ["module", "exports", "require"], { filename });
    load(module, module.exports, (name: string) => own.get(name) ?? requireBeside(name));
  } catch (thrown) {
    const message = `This file threw an error while it was being loaded: ${messageOf(thrown)}${placeInGuest(thrown)}`;
    throw new InputError({ code: "invalid-pass", file, message });
  }
  return module.exports;
}

/** A sentence on where in a guest's own files an error was thrown, or nothing. */
export function placeInGuest(thrown: unknown): string {
  const stack = thrown instanceof Error ? (thrown.stack ?? "") : "";
  for (const [, name = "", line, column] of stack.matchAll(/(guest-\d+\.js):(\d+):(\d+)/g)) {
    const entry = sourceMaps.get(name)?.findEntry(Number(line) - 1, Number(column) - 1);
    if (!entry || !("originalSource" in entry) || entry.originalSource.includes("node_modules")) continue;
    const source = relative(".", decodeURIComponent(entry.originalSource));
    return `\nIt was thrown at ${source}:${entry.originalLine + 1}:${entry.originalColumn + 1}.`;
  }
  return "";
}

async function bundle(file: string): Promise<BuildResult<{ write: false }>> {
  const { text } = readText(file);
  const esbuild = await import("esbuild");
  try {
    return await esbuild.build({
      stdin: { contents: text, sourcefile: resolve(file), resolveDir: resolve(dirname(file)), loader: "ts" },
      absWorkingDir: process.cwd(),
      outfile: "guest.js",
      write: false,
      bundle: true,
      sourcemap: "external",
      platform: "node",
      format: "cjs",
      target: "node20",
      logLevel: "silent",
      external: ["lamina-nanopass"],
      // So that a lone file can import zod and ts-pattern, whether this package is a checkout or installed.
      nodePaths: [join(packageRoot, "node_modules"), dirname(packageRoot)],
    });
  } catch (thrown) {
    const first = isBuildFailure(thrown) ? thrown.errors[0] : undefined;
    if (!first?.location) throw thrown;
    const { file: source, line, column } = first.location;
    const isEntry = resolve(source) === resolve(file);
    const place = { file: isEntry ? file : source, text: isEntry ? text : undefined, span: spanAt(line, column + 1) };
    throw new InputError({ code: "invalid-pass", ...place, message: `${first.text}.` });
  }
}

function isBuildFailure(thrown: unknown): thrown is BuildFailure {
  return thrown instanceof Error && "errors" in thrown;
}
