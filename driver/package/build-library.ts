/** Compiles the modules of lib/base that are out of date, and goes on past those that fail. */
import { createHash } from "node:crypto";
import { readFileSync, rmSync } from "node:fs";
import { relative, sep } from "node:path";
import type { ImportFailure } from "../../ir/shared/interface.ts";
import { defaultOptions } from "../../ir/shared/options.ts";
import { Compilation, FAULTY_IMPORT } from "../haskell/modules/compilation.ts";
import type { CompiledModule } from "../haskell/modules/compiled-module.ts";
import { builtLibrary, storedFile } from "../haskell/modules/library.ts";
import { encodeModule } from "../haskell/modules/stored-module.ts";
import { tables } from "../haskell/modules/tables.ts";
import { pipeline } from "../haskell/pipeline.ts";
import { describeFailure } from "../tools/node/cli/failures.ts";
import type { Terminal } from "../tools/node/cli/terminal.ts";
import { filesUnder } from "../tools/node/files/read.ts";
import { writeAtomically } from "../tools/node/files/write.ts";
import { showReport } from "../tools/report.ts";

const SOURCES = "lib/base";

/** `words` may have `--verify`, and the names of modules to limit the build to. It runs in the package's root. */
export function buildLibrary(compilerHash: string, words: readonly string[], terminal: Terminal): number {
  const nameOf = (file: string): string => relative(SOURCES, file).slice(0, -".hs".length).replaceAll(sep, ".");
  const sources = new Map(filesUnder(SOURCES, ".hs").map((file) => [nameOf(file), file.replaceAll(sep, "/")]));
  const hashes = new Map([...sources].map(([name, file]) => [name, hashOf(readFileSync(file))]));
  const fingerprintOf = ({ name, uses }: CompiledModule): string =>
    hashOf([compilerHash, ...[name, ...uses].map((each) => hashes.get(each))].join());

  const old = builtLibrary();
  for (const name of old.names) if (!sources.has(name)) rmSync(storedFile(name), { force: true });
  const isCurrent = (name: string): boolean => {
    try {
      const module = sources.has(name) ? old.open(name) : undefined;
      return module !== undefined && module.fingerprint === fingerprintOf(module);
    } catch {
      // A damaged file is as good as none.
      return false;
    }
  };
  const current = new Set(old.names.filter(isCurrent));
  const results = new Map<string, CompiledModule | ImportFailure>();

  class LibraryBuild extends Compilation {
    protected override sourceOf(name: string): string | undefined {
      return current.has(name) ? undefined : sources.get(name);
    }

    protected override compileImport(name: string, file: string): CompiledModule | ImportFailure {
      try {
        const module = super.compileImport(name, file);
        if ("name" in module) writeAtomically(storedFile(name), encodeModule(module, tables, fingerprintOf(module)));
        results.set(name, module);
        return module;
      } catch (thrown) {
        this.reports.push(describeFailure(thrown).report);
        return { code: FAULTY_IMPORT, message: `The compiler failed on ${name}.` };
      }
    }
  }
  const settings = { pipeline, options: defaultOptions, verify: words.includes("--verify") };
  const build = new LibraryBuild(settings, {
    names: [...sources.keys()],
    open: (name) => (current.has(name) ? old.open(name) : undefined),
  });
  const named = words.filter((word) => !word.startsWith("-"));
  const failed = (named.length > 0 ? named : [...sources.keys()]).filter((name) => {
    const result = build.require(name);
    terminal.err(build.reports.splice(0).map(showReport).join(""));
    if ("code" in result && result.code !== FAULTY_IMPORT) terminal.err(`${result.message}\n`);
    return "code" in result;
  });
  const compiled = [...results.values()].filter((result) => "name" in result).length;
  terminal.err(
    `library: ${compiled} compiled, ${current.size} up to date${failed.length > 0 ? `, not built: ${failed.join(" ")}` : ""}\n`,
  );
  return failed.length > 0 ? 1 : 0;
}

function hashOf(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("hex");
}
