/** The real compiler, with the pass under test in place of the built-in one. */

import type { AnyNode } from "../../../ir/kit/node.ts";
import { defaultOptions, type Options } from "../../../ir/shared/options.ts";
import { readFlags } from "../../../ir/shared/read-flags.ts";
import type { Pass } from "../../../passes/kit/pass.ts";
import { type Compiled, linkProgram, observeRun } from "../../haskell/link/executable.ts";
import { Compilation } from "../../haskell/modules/compilation.ts";
import { type Input, sourceInput } from "../../haskell/modules/input.ts";
import { pipeline } from "../../haskell/pipeline.ts";
import { optionalPassNames } from "../../haskell/pipeline-parts.ts";
import type { Pipeline } from "../../kit/pipeline.ts";
import { UsageError } from "../../kit/step.ts";
import type { Candidate } from "../node/labs/candidate.ts";
import { type Report, showReport } from "../report.ts";
import { section } from "./problems.ts";
import type { LabBench } from "./property.ts";

const FILE = "Main.hs";
const SECONDS_TO_RUN = 10;

export interface Attempt extends Omit<Compiled, "program"> {
  readonly program: AnyNode | undefined;
  readonly reports: readonly Report[];
}

export function optionsFrom(flags: readonly string[]): Options {
  const { options, complaints } = readFlags(defaultOptions, flags, optionalPassNames(pipeline));
  if (complaints.length > 0) throw new UsageError(complaints.join(" "));
  return options;
}

export class Bench implements LabBench {
  readonly pass: Pass;
  readonly reference: Pass;
  readonly pipeline: Pipeline;
  /** The latest Haskell that a property gave, for showing when it fails. */
  source: string | undefined;

  constructor({ pass, reference }: Candidate) {
    this.pass = pass;
    this.reference = reference;
    this.pipeline = pipeline.replace(pass.name, pass);
  }

  attempt(input: Input, flags: readonly string[], steps: Pipeline): Attempt {
    const compilation = new Compilation({ pipeline: this.pipeline, options: optionsFrom(flags) });
    return { ...compilation.compileMain(input, { steps }), reports: compilation.reports };
  }

  compile(
    source: string,
    flags: readonly string[] = [],
    steps: Pipeline = this.pipeline.until(this.pass.name),
  ): AnyNode {
    return accepted(this.attempt(this.#input(source, flags), flags, steps)).program;
  }

  compare(source: string, flags: readonly string[] = []): { yours: AnyNode; expected: AnyNode } {
    const { name, from } = this.pass;
    const program = this.compile(
      source,
      flags,
      pipeline.while((step) => step.name !== name),
    );
    const input = { language: from, program, file: FILE, text: source };
    const through = (steps: Pipeline): AnyNode =>
      accepted(this.attempt(input, flags, steps.from(name).until(name))).program;
    return { expected: through(pipeline), yours: through(this.pipeline) };
  }

  run(source: string, flags: readonly string[] = []): string {
    return printedBy(this.attempt(this.#input(source, flags), flags, this.pipeline));
  }

  #input(source: string, flags: readonly string[]): Input {
    this.source = flags.length > 0 ? `-- with ${flags.join(" ")}\n${source}` : source;
    return sourceInput(FILE, source);
  }
}

export function printedBy(attempt: Attempt): string {
  return observeRun(linkProgram(accepted(attempt), FILE), { seconds: SECONDS_TO_RUN });
}

function accepted({ program, imports, reports }: Attempt): Compiled {
  if (program) return { program, imports };
  throw new Error(section("The program is valid, but the compiler refused it:", reports.map(showReport).join("")));
}
