/**
 * Loads a user's TypeScript, with no build step or node_modules of theirs. Imports of this package get the running
 * command's own modules, and each file is run once. So a config, a pass and a lab all see the same languages.
 */
import { createRequire, SourceMap } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import { compileFunction } from "node:vm";
import { messageOf } from "../../../kit/run-steps.ts";
import { placeOf, registerUserCode } from "../../places.ts";
import { InputError } from "../../report.ts";
import { USUAL_SECONDS } from "../../time-limit.ts";
import { packageRoot } from "../files/package-paths.ts";
import { readText } from "../files/read.ts";
import { stopAfter } from "../timer.ts";
import type { Translated } from "./module-graph.ts";

export type Exports = Record<string, unknown>;

/** Node loads these faster than they could be translated. A project's own copy comes before this package's. */
export const LIBRARIES = ["zod", "ts-pattern", "immer", "fast-check", "prettier"];

const isLibrary = (specifier: string): boolean => LIBRARIES.includes(specifier.split("/")[0] ?? "");

export class UserCode {
  /** By real path, each after those that it imports. */
  readonly modules = new Map<string, Exports>();
  readonly #providers = new Map<string, () => Promise<object>>();
  readonly #provided = new Map<string, object>();
  readonly #translated = new Map<string, Translated>();
  readonly #started = new Map<string, { exports: Exports }>();

  /** All that have been read, with those that are imported late and may not have run. */
  get files(): string[] {
    return [...this.#translated.keys()];
  }

  provide(specifier: string, load: () => Promise<object>): void {
    this.#providers.set(specifier, load);
  }

  /** The file's exports. If it is faulty, the diagnostic has the code `errorCode`. */
  async load(file: string, errorCode: string): Promise<Exports> {
    readText(file);
    const { translate } = await import("./module-graph.ts");
    const { entry, files } = await translate({
      file,
      errorCode,
      isLeftToHost: (specifier) => this.#providers.has(specifier) || isLibrary(specifier),
      isLoaded: (path) => this.#started.has(path),
    });
    for (const [path, translated] of files) this.#translated.set(path, translated);
    for (const [specifier, load] of this.#providers) this.#provided.set(specifier, await load());
    const refuse = (message: string): never => {
      for (const path of this.#started.keys()) if (!this.modules.has(path)) this.#started.delete(path);
      throw new InputError({ code: errorCode, file, message });
    };
    let loaded: { value: Exports } | undefined;
    try {
      loaded = stopAfter(USUAL_SECONDS * 3, () => this.#run(entry));
    } catch (thrown) {
      refuse(`This file threw an error while it was being loaded: ${messageOf(thrown)}${placeOf(thrown)}`);
    }
    return loaded?.value ?? refuse(`This file did not finish loading in ${USUAL_SECONDS * 3} s.`);
  }

  #run(path: string): Exports {
    const started = this.#started.get(path);
    const translated = this.#translated.get(path);
    if (started || !translated) return started?.exports ?? {};
    const module = { exports: {} };
    this.#started.set(path, module);
    const require = (specifier: string): unknown => {
      const imported = translated.imports.get(specifier);
      return imported ? this.#run(imported) : (this.#provided.get(specifier) ?? requireFromHost(specifier, path));
    };
    const filename = registerUserCode((line, column) => placeIn(path, translated, line, column));
    const parameters = ["module", "exports", "require", "__filename", "__dirname"];
    compileFunction(translated.code, parameters, { filename })(module, module.exports, require, path, dirname(path));
    this.modules.set(path, module.exports);
    return module.exports;
  }
}

function requireFromHost(specifier: string, importer: string): unknown {
  const beside = createRequire(importer);
  try {
    beside.resolve(specifier);
  } catch {
    if (isLibrary(specifier)) return createRequire(join(packageRoot, "package.json"))(specifier);
  }
  return beside(specifier);
}

function placeIn(path: string, { sourceMap }: Translated, line: number, column: number): string | undefined {
  if (relative(".", path).split(sep).includes("node_modules")) return undefined;
  const entry = new SourceMap(JSON.parse(sourceMap)).findEntry(line - 1, column - 1);
  if (!("originalLine" in entry)) return undefined;
  return `${relative(".", path)}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
}
