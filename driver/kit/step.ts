/** One place in a pipeline, and what can go wrong there. */
import type { AnyNode, Span } from "../../ir/kit/node.ts";
import type { Dump } from "../../ir/kit/text/dump.ts";
import type { Remark } from "../../passes/kit/context.ts";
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
  /** On the clock of `performance.now()`. */
  readonly started: number;
  readonly milliseconds: number;
}

/** A request that makes no sense, such as skipping a pass that does not exist. */
export class UsageError extends Error {}

/** A fault in a pass: it threw, built an invalid program, or changed the program's meaning. */
export class PassFailure extends Error {
  readonly step: Step;
  /** Running the pass on this fails again. */
  readonly input: Dump;
  readonly span: Span | undefined;

  constructor(step: Step, input: Dump, problem: string, span: Span | undefined, cause?: unknown) {
    super(`The pass ${step.name} ${problem}${span ? ` (source line ${span.line})` : ""}.`, { cause });
    this.step = step;
    this.input = input;
    this.span = span;
  }
}
