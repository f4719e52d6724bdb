/** Compiling and running from a script, with any compiler. */
import { compile, type Result } from "./compile.ts";
import type { Compiler, Execution } from "./compiler.ts";
import { execute } from "./execute.ts";
import { sampleFile, sourceInput } from "./input.ts";
import type { Work } from "./job.ts";
import { InputError, type Report, showReport } from "./report.ts";
import { type Choices, overseen, type Settings, settingsFor } from "./settings.ts";

export interface SourceOptions
  extends Pick<Choices, "flags" | "edits" | "skip" | "verify" | "compare">,
    Pick<Work, "remarks" | "observe"> {
  /** For messages, and for finding the files beside it. It need not exist. */
  readonly file?: string;
}

export interface RunSourceOptions extends SourceOptions {
  readonly args?: readonly string[];
  readonly stdin?: string | Uint8Array;
  /** For the compiler's `execute`. By default there is no limit. */
  readonly seconds?: number;
}

/** Faults in the program come back as reports. `until` names the last step to run. */
export function compileSource(
  compiler: Compiler,
  text: string,
  options: SourceOptions & { readonly until?: string } = {},
): Pick<Result, "program" | "product" | "reports" | "remarks" | "unchecked" | "services"> {
  return compileText(settingsFor(compiler, options), text, options);
}

/** As `lamina run`: a program that is refused has the status 1, and its reports as stderr. */
export function runSource(
  compiler: Compiler,
  text: string,
  options: RunSourceOptions = {},
): Required<Execution> & { readonly reports: readonly Report[] } {
  const { args, stdin = "", seconds = Number.POSITIVE_INFINITY } = options;
  const bytes = typeof stdin === "string" ? new TextEncoder().encode(stdin) : stdin;
  const settings = overseen(settingsFor(compiler, options), { stdin: () => bytes });
  const { product, interpretable, reports } = compileText(settings, text, options);
  const refused = (all: readonly Report[]) => {
    return { stdout: "", stderr: all.map(showReport).join(""), status: 1, stopped: false, reports: all };
  };
  if (!product) return refused(reports);
  try {
    return { ...execute(settings, { product, interpretable }, { args, stdin: () => bytes, seconds }), reports };
  } catch (thrown) {
    if (thrown instanceof InputError) return refused([...reports, thrown.report]);
    throw thrown;
  }
}

function compileText(settings: Settings, text: string, options: SourceOptions & { readonly until?: string }): Result {
  const { file = sampleFile(settings.compiler), until, remarks, observe } = options;
  const steps = until === undefined ? settings.pipeline : settings.pipeline.until(until);
  try {
    return compile(settings, { input: sourceInput(settings, file, text), steps, remarks, observe });
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    const nothing = { program: undefined, product: undefined, interpretable: undefined, linkage: undefined };
    return { ...nothing, reports: [thrown.report], remarks: [] };
  }
}
