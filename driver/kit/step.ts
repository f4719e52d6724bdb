/** One place in a pipeline, and what can go wrong there. */
import type { Meaning } from "../../ir/kit/interpreter.ts";
import type { AnyNode, Span } from "../../ir/kit/node.ts";
import type { Dump } from "../../ir/kit/text/dump.ts";
import type { Diagnostic, Remark } from "../../passes/kit/context.ts";
import type { Pass } from "../../passes/kit/pass.ts";

export interface Step {
  /** The pass's name, with `#2`, `#3` … where the pass stands in the list again. */
  readonly name: string;
  readonly stage: string | undefined;
  readonly pass: Pass;
  readonly skipped?: boolean;
  /** The pass was swapped in or inserted, so its output is always verified. */
  readonly guest?: boolean;
}

/** What an observer sees of a step that has run, or has been skipped. */
export interface StepReport {
  readonly step: Step;
  readonly before: AnyNode;
  /** Absent when the pass reported an error. */
  readonly after: AnyNode | undefined;
  readonly skipped: boolean;
  readonly remarks?: readonly Remark[];
  readonly diagnostics?: readonly Diagnostic[];
  /** On the clock of `performance.now()`. */
  readonly started: number;
  readonly milliseconds: number;
}

/** A request that makes no sense, such as skipping a pass that does not exist. */
export class UsageError extends Error {}

export interface Change {
  readonly expected: Meaning;
  readonly actual: Meaning;
  /** The steps since the last language with an interpreter. Any of them may be the guilty one. */
  readonly suspects: readonly Step[];
}

/** A fault in a pass: it threw, built an invalid program, or changed the program's meaning. */
export class PassFailure extends Error {
  readonly step: Step;
  /** Resuming the pipeline from this fails again. */
  readonly input: Dump;
  readonly span: Span | undefined;
  /** Present when the fault is that the program's meaning changed. */
  readonly change: Change | undefined;

  constructor(step: Step, input: Dump, problem: string, span: Span | undefined, cause?: unknown, change?: Change) {
    super(`The pass ${step.name} ${problem}${span ? ` (source line ${span.line})` : ""}.`, { cause });
    this.step = step;
    this.input = input;
    this.span = span;
    this.change = change;
  }
}
