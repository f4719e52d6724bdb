/** The real compiler, with the pass under test in place of the built-in one. */
import type { AnyNode } from "../../../ir/kit/node.ts";
import type { Pass } from "../../../passes/kit/pass.ts";
import type { Pipeline } from "../../kit/pipeline.ts";
import { compile, type Result } from "../compile.ts";
import type { Compiler, Product } from "../compiler.ts";
import { execute, transcriptOf } from "../execute.ts";
import { sampleFile, sourceInput } from "../input.ts";
import type { Input } from "../job.ts";
import { showReport } from "../report.ts";
import { overseen, type Settings, settingsFor } from "../settings.ts";
import { type Timer, USUAL_SECONDS } from "../time-limit.ts";
import { section } from "./problems.ts";
import type { LabBench } from "./property.ts";

/** A pass under test, beside the one that it stands in for. */
export interface Entrant {
  readonly compiler: Compiler;
  readonly pass: Pass;
  readonly reference: Pass;
  /** For running what the pass helped to make. */
  readonly timer?: Timer;
  /** The latest call of the pass, for showing when a test fails. */
  latest: { readonly input: AnyNode; output?: AnyNode } | undefined;
}

export class Bench implements LabBench {
  readonly pass: Pass;
  readonly reference: Pass;
  readonly pipeline: Pipeline;
  /** The latest source that a property gave, for showing when it fails. */
  source: { readonly text: string; readonly flags: readonly string[] } | undefined;
  readonly #entrant: Entrant;

  constructor(entrant: Entrant) {
    this.#entrant = entrant;
    this.pass = entrant.pass;
    this.reference = entrant.reference;
    this.pipeline = entrant.compiler.pipeline.replace(this.pass.name, this.pass);
  }

  /** Throws if the flags are wrong. Passes get no limit here: whoever runs a lab watches the one under test. */
  settings(flags: readonly string[], whose: "yours" | "expected" = "yours"): Settings {
    const { compiler, pass, timer } = this.#entrant;
    const edits = whose === "yours" ? [{ how: "replace", at: pass.name, pass } as const] : [];
    const limit = timer && { timer, seconds: USUAL_SECONDS, secondsFor: () => Number.POSITIVE_INFINITY };
    return overseen(settingsFor(compiler, { flags, edits }), { limit });
  }

  compile(source: string, flags: readonly string[] = [], steps = this.pipeline.until(this.pass.name)): AnyNode {
    const settings = this.settings(flags);
    return accepted(compile(settings, { input: this.#input(settings, source), steps })).program;
  }

  compare(source: string, flags: readonly string[] = []): { yours: AnyNode; expected: AnyNode } {
    const { name, from } = this.pass;
    const { compiler } = this.#entrant;
    const earlier = this.pipeline.while((step) => step.name !== name);
    const program = this.compile(source, flags, earlier);
    const input = { language: from, program, file: sampleFile(compiler), text: source };
    const settings = this.settings(flags);
    const through = (steps: Pipeline): AnyNode =>
      accepted(compile(settings, { input, steps: steps.from(name).until(name) })).program;
    return { expected: through(compiler.pipeline), yours: through(this.pipeline) };
  }

  run(source: string, flags: readonly string[] = []): string {
    const settings = this.settings(flags);
    return printedBy(settings, compile(settings, { input: this.#input(settings, source), steps: settings.pipeline }));
  }

  behaviours(source: string, flags: readonly string[] = [], file?: string): { yours: string; expected: string } {
    const under = (settings: Settings): string => {
      const result = compile(settings, { input: this.#input(settings, source, file), steps: settings.pipeline });
      const reports = result.reports.map(({ severity, code, span }) => `[${severity} ${code}, line ${span?.line}]\n`);
      return [...new Set(reports)].sort().join("") + (result.product ? printedBy(settings, result) : "");
    };
    return { expected: under(this.settings(flags, "expected")), yours: under(this.settings(flags)) };
  }

  #input(settings: Settings, text: string, file = sampleFile(settings.compiler)): Input {
    this.source = { text, flags: settings.flags.words };
    return sourceInput(settings, file, text);
  }
}

export function printedBy(settings: Settings, result: Result): string {
  return transcriptOf(execute(settings, { ...result, product: accepted(result) }));
}

function accepted({ product, reports }: Result): Product {
  if (product) return product;
  throw new Error(section("The program is valid, but the compiler refused it:", reports.map(showReport).join("")));
}
