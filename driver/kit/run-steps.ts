/** Running steps one after another, and holding each to account. */

import { checkTree } from "../../ir/kit/check-tree.ts";
import { Endless, type InterpretOptions, readingOnce } from "../../ir/kit/interpreter.ts";
import { describe, messageOf } from "../../ir/kit/kit-error.ts";
import type { AnyNode } from "../../ir/kit/node.ts";
import type { Provision } from "../../ir/kit/services.ts";
import type { Dump } from "../../ir/kit/text/dump.ts";
import { checkInvariants, describeViolation } from "../../ir/kit/verify.ts";
import type { Fault } from "../../ir/kit/word-issue.ts";
import { blamedSpan } from "../../passes/kit/blame.ts";
import type { Diagnostic, Remark } from "../../passes/kit/context.ts";
import { runPassAfter } from "../../passes/kit/run-pass.ts";
import { noWorkDone } from "../../passes/kit/work-done.ts";
import { Comparison, type Unchecked } from "./compare.ts";
import { findingsDueAfter, findingsInDoubt } from "./reliance.ts";
import { PassFailure, type Step, type StepReport, UsageError } from "./step.ts";
import { Verifier } from "./verifier.ts";

export { messageOf };

export interface PipelineOptions {
  /** As a function, it is asked before each step, so that a program can carry options of its own. */
  readonly services?: readonly Provision[] | ((program: AnyNode) => readonly Provision[]);
  /** Whether to keep remarks: of every step, or of those that pass a test. */
  readonly remarks?: boolean | ((step: Step) => boolean);
  /** Check the output of every pass against its language's schema and invariants. */
  readonly verify?: boolean;
  /** Check that no pass changes the result, wherever a language has an interpreter. */
  readonly compare?: boolean;
  /** For `compare`: the names of the only steps to check, each against its own input. */
  readonly compareAt?: readonly string[];
  /** For `compare`: do not hold it against a pass that it repeats work. */
  readonly allowsRepeatedWork?: boolean;
  /** For `compare`: what the program reads. */
  readonly input?: InterpretOptions["input"];
  /** For `compare`: how many steps the program may take. */
  readonly fuel?: number;
  /** Asked of each optional pass. */
  readonly skips?: (step: Step, program: AnyNode) => boolean;
  readonly observe?: (report: StepReport) => void;
  /** Wraps all that runs a user's code, so that a tool can limit its time. It throws `Endless` when that is up. */
  readonly guard?: <T>(step: Step, work: () => T) => T;
}

export interface PipelineOutcome<Output = AnyNode> {
  /** Absent when a pass reported an error. */
  readonly program: Output | undefined;
  readonly diagnostics: readonly Diagnostic[];
  readonly remarks: readonly Remark[];
  /** With `compare`: the steps that it could not check, and why. */
  readonly unchecked?: readonly Unchecked[];
}

export function runSteps(
  steps: readonly Step[],
  start: { readonly program: AnyNode; readonly after: string | undefined },
  options: PipelineOptions,
): PipelineOutcome {
  const [first] = steps;
  if (!first) return { program: start.program, diagnostics: [], remarks: [] };
  const input = { language: first.pass.from, ...start };
  if (typeof start.program?.tag !== "string") {
    const { name } = input.language.grammar;
    throw new UsageError(`The pipeline takes a program of ${name}, not ${describe(start.program)}.`);
  }
  const faultOfInput = (): Fault | undefined => checkTree(input.language.grammar, input.program);
  // Asked afterwards, the input may have been spoilt by a pass that changes nodes in place.
  const wasValid = (options.verify || steps.some(({ guest }) => guest)) && !faultOfInput();
  try {
    return new Run(steps, options).through(input);
  } catch (thrown) {
    // No pass is to blame for what it makes of an invalid program.
    const fault = thrown instanceof PassFailure && !wasValid && faultOfInput();
    if (!fault) throw thrown;
    const problem = `The input is not valid ${input.language.grammar.name} ${describeViolation(fault)}.`;
    throw new UsageError(problem, { cause: thrown });
  }
}

class Run {
  readonly #steps: readonly Step[];
  readonly #options: PipelineOptions;
  readonly #diagnostics: Diagnostic[] = [];
  readonly #remarks: Remark[] = [];
  readonly #done = noWorkDone();
  readonly #verifier = new Verifier();
  /** The passes whose latest step was skipped. */
  readonly #leftOut = new Set<string>();
  #comparison: Comparison | undefined;
  #isFaulty = false;

  constructor(steps: readonly Step[], options: PipelineOptions) {
    this.#steps = steps;
    this.#options = options;
  }

  through(start: Dump): PipelineOutcome {
    if (this.#options.compare) this.#startComparing(start);
    let { program, after } = start;
    for (const step of this.#steps) {
      if (!this.#skips(step, program)) {
        const output = this.#take(step, { language: step.pass.from, after, program });
        if (!output || (this.#isFaulty && step.pass.checkpoint)) return this.#outcome(undefined);
        program = output;
      }
      after = step.name;
    }
    if (this.#isFaulty) return this.#outcome(undefined);
    this.#comparison?.finish();
    return this.#outcome(program);
  }

  #startComparing(start: Dump): void {
    const { fuel, guard, allowsRepeatedWork = false } = this.#options;
    const input = readingOnce(this.#options.input);
    this.#comparison = new Comparison(this.#steps[0] as Step, start, {
      fuel,
      allowsRepeatedWork,
      optionsFor: ({ program }) => ({ input, services: this.#servicesFor(program) }),
      guard,
    });
  }

  #skips(step: Step, program: AnyNode): boolean {
    const { skips, observe } = this.#options;
    const isSkipped = step.skipped || (step.pass.optional && (skips?.(step, program) || this.#isMisled(step, program)));
    if (!isSkipped) {
      this.#leftOut.delete(step.pass.name);
      return false;
    }
    this.#leftOut.add(step.pass.name);
    observe?.({ step, before: program, after: program, skipped: true, started: performance.now(), milliseconds: 0 });
    return true;
  }

  #isMisled(step: Step, program: AnyNode): boolean {
    const checks = findingsInDoubt(step, this.#leftOut);
    return (
      checks.length > 0 && checkInvariants(checks, program, { services: this.#servicesFor(program) }) !== undefined
    );
  }

  /** Gives nothing if the pass reported an error that it did not recover from. */
  #take(step: Step, input: Dump): AnyNode | undefined {
    const options = this.#options;
    const { pass } = step;
    const started = performance.now();
    const services = this.#servicesFor(input.program);
    const explains = typeof options.remarks === "function" ? options.remarks(step) : options.remarks;
    const { program, patched, diagnostics, remarks } = this.#attempt(step, input, "crashed", () =>
      runPassAfter(this.#done, pass, input.program, { services, remarks: explains }),
    );
    const milliseconds = performance.now() - started;
    for (const diagnostic of diagnostics) this.#diagnostics.push(diagnostic);
    for (const remark of remarks) this.#remarks.push(remark);
    const output = program ?? patched;
    if (diagnostics.some(({ severity }) => severity === "error")) this.#isFaulty = true;
    else if (options.verify || step.guest || !pass.to.grammar.productions.has(output?.tag as string)) {
      this.#verify(step, input, output);
    }
    if (output && !this.#isFaulty) this.#compare(step, input, { language: pass.to, after: step.name, program: output });
    options.observe?.({
      step,
      before: input.program,
      after: output,
      skipped: false,
      remarks,
      diagnostics,
      started,
      milliseconds,
    });
    return output;
  }

  #compare(step: Step, input: Dump, output: Dump): void {
    const { compareAt } = this.#options;
    if (!compareAt) this.#comparison?.check(step, input, output);
    else if (compareAt.includes(step.name)) this.#comparison?.checkAlone(step, input, output);
  }

  #verify(step: Step, input: Dump, output: AnyNode | undefined): void {
    const { to } = step.pass;
    const isThorough = step.guest === true || step === this.#steps.at(-1);
    const options = { services: this.#servicesFor(input.program), strict: this.#options.verify };
    const checking = <T>(work: () => T): T =>
      this.#attempt(step, input, "gave a program that cannot be verified", work);
    const complaint = checking(() => this.#verifier.check(to, output, isThorough, options));
    if (complaint)
      throw new PassFailure(step, input, `gave invalid ${to.grammar.name} ${complaint.text}`, complaint.violation.span);
    const untrue =
      options.strict && checking(() => checkInvariants(findingsDueAfter(step, this.#steps), output, options));
    if (untrue)
      throw new PassFailure(
        step,
        input,
        `gave findings that later passes cannot rely on, ${describeViolation(untrue)}`,
        untrue.span,
      );
  }

  #attempt<T>(step: Step, input: Dump, ifItThrows: string, work: () => T): T {
    const { guard } = this.#options;
    try {
      return guard ? guard(step, work) : work();
    } catch (thrown) {
      if (thrown instanceof PassFailure) throw thrown;
      const reason = messageOf(thrown).replace(/\.$/, "");
      const problem = thrown instanceof Endless ? `was stopped ${reason}` : `${ifItThrows}: ${reason}`;
      throw new PassFailure(step, input, problem, blamedSpan(thrown), thrown);
    }
  }

  #servicesFor(program: AnyNode): readonly Provision[] | undefined {
    const { services } = this.#options;
    return typeof services === "function" ? services(program) : services;
  }

  #outcome(program: AnyNode | undefined): PipelineOutcome {
    const outcome = { program, diagnostics: this.#diagnostics, remarks: this.#remarks };
    return this.#comparison ? { ...outcome, unchecked: this.#comparison.unchecked } : outcome;
  }
}
