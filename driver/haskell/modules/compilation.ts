/** One run of the compiler over a program's modules. A module is compiled when another first asks for it. */

import type { Language } from "../../../ir/kit/language.ts";
import type { AnyNode } from "../../../ir/kit/node.ts";
import type { ImportFailure, Interfaces } from "../../../ir/shared/interface.ts";
import type { StepReport } from "../../kit/step.ts";
import type { Input, Outcome } from "../../tools/job.ts";
import { readText } from "../../tools/node/files/read.ts";
import type { Report } from "../../tools/report.ts";
import { compileModule, type ModuleJob, type Settings } from "./compile-module.ts";
import { type CompiledModule, moduleInMemory } from "./compiled-module.ts";
import { headerOf, sourceInput } from "./input.ts";
import { builtLibrary, isInternal, type Library } from "./library.ts";
import { type ModuleSupplier, ModuleView } from "./module-view.ts";
import { withCurrentCalls } from "./outdated-dumps.ts";
import { findSource, rootOf, whyMissing } from "./search-path.ts";
import { tables } from "./tables.ts";

/** Stands for errors that have been reported where they are, so it is never shown itself. */
export const FAULTY_IMPORT = "faulty-import";

export class Compilation implements ModuleSupplier {
  readonly reports: Report[] = [];
  /** The sources of the modules that were compiled, by name. */
  readonly files = new Map<string, string>();
  readonly libraryModules: readonly string[];
  readonly #settings: Settings;
  readonly #library: Library;
  readonly #modules = new Map<string, CompiledModule | ImportFailure>();
  /** The modules being compiled, each waiting for the next. */
  readonly #waiting: string[] = [];
  #folders: readonly string[];

  constructor(settings: Settings, library: Library = builtLibrary()) {
    this.#settings = settings;
    this.#library = library;
    this.#folders = settings.searchPath ?? [];
    this.libraryModules = library.names.filter((name) => !isInternal(name));
  }

  /** Compiles the module that the user named, and on the way those that it imports. */
  compileMain(input: Input, job: ModuleJob): Outcome & { readonly imports: Interfaces } {
    const imports = new ModuleView(this);
    const noteName = (program: AnyNode | undefined): void => {
      const name = this.#waiting.length === 0 && program ? headerOf(program).name : undefined;
      if (name === undefined) return;
      this.#waiting.push(name);
      this.files.set(name, input.file);
      this.#folders = [rootOf(input.file, name), ...this.#folders];
    };
    noteName(input.program);
    // A dump is past the pass that loads imports, so that has to be done for it.
    const failures = headerOf(input.program).imports.flatMap((name) => imports.load(name) ?? []);
    if (failures.length > 0) {
      this.#report(failures.map((failure) => ({ severity: "error", file: input.file, ...failure })));
      return { program: undefined, reports: [], remarks: [], imports };
    }
    const observe = (report: StepReport): void => {
      noteName(report.after);
      job.observe?.(report);
    };
    const result = compileModule(withCurrentCalls(input, imports), { ...job, observe }, this.#settings, imports);
    this.#report(result.reports);
    return { ...result, imports };
  }

  require(name: string): CompiledModule | ImportFailure {
    if (this.#waiting.includes(name)) {
      const cycle = [...this.#waiting.slice(this.#waiting.indexOf(name)), name];
      return {
        code: "import-cycle",
        message: `Modules may not import each other in a cycle: ${cycle.join(" imports ")}.`,
      };
    }
    const module = this.#modules.get(name) ?? this.#locate(name);
    this.#modules.set(name, module);
    return module;
  }

  request(name: string): CompiledModule | undefined {
    const [reported, known] = [this.reports.length, this.#modules.size];
    const module = this.require(name);
    if (!("code" in module)) return module;
    // It may have failed only because it imports the module that is asking, so nothing is held against it.
    this.reports.length = reported;
    for (const [other, outcome] of [...this.#modules].slice(known)) if ("code" in outcome) this.#modules.delete(other);
    return undefined;
  }

  protected sourceOf(name: string): string | undefined {
    return findSource(this.#folders, name);
  }

  /** Global names start with their module's, so a program can have only one module of a name: the user's or ours. */
  #locate(name: string): CompiledModule | ImportFailure {
    const file = this.sourceOf(name);
    if (file !== undefined) {
      const rival = [...this.#modules.values()].find((other) => "uses" in other && other.uses.includes(name));
      return rival && "name" in rival ? nameClash(name, file, rival.name) : this.compileImport(name, file);
    }
    const module = this.#library.open(name);
    if (!module) return whyMissing(this.#folders, name, this.libraryModules);
    for (const [taken, source] of this.files) if (module.uses.includes(taken)) return nameClash(taken, source, name);
    return module;
  }

  protected compileImport(name: string, file: string): CompiledModule | ImportFailure {
    const view = new ModuleView(this, true);
    const programs = new Map<Language, AnyNode>();
    let declared: string | undefined;
    const observe = ({ step, after }: StepReport): void => {
      if (!after) return;
      declared ??= headerOf(after).name;
      if (tables.some(({ language }) => language === step.pass.to)) programs.set(step.pass.to, after);
    };
    this.files.set(name, file);
    this.#waiting.push(name);
    let result: Outcome;
    try {
      const job = { steps: this.#settings.pipeline, observe };
      const settings = { ...this.#settings, options: this.#settings.importOptions ?? this.#settings.options };
      result = compileModule(sourceInput(file, readText(file).text), job, settings, view);
    } finally {
      this.#waiting.pop();
    }
    if (declared !== undefined && declared !== name) {
      const message = `${file} holds the module ${declared}, not ${name}. Its header should be \`module ${name} where\`.`;
      return { code: "wrong-module-name", message };
    }
    this.#report(result.reports);
    if (!result.program) return { code: FAULTY_IMPORT, message: `The module ${name} has errors.` };
    return moduleInMemory({ name, imports: [...view.imports], uses: view.uses }, tables, programs);
  }

  #report(reports: readonly Report[]): void {
    for (const report of reports) if (report.code !== FAULTY_IMPORT) this.reports.push(report);
  }
}

function nameClash(name: string, file: string, needer: string): ImportFailure {
  const message = `${file} cannot take the place of the library's ${name}, which ${needer} needs. Give it another name.`;
  return { code: "module-name-clash", message };
}
