/** What the tools ask a compiler to do, and what they get back. */
import type { AnyNode } from "../../ir/kit/node.ts";
import type { Provision } from "../../ir/kit/services.ts";
import type { Dump, DumpSyntax } from "../../ir/kit/text/dump.ts";
import type { Remark } from "../../passes/kit/context.ts";
import type { Pipeline } from "../kit/pipeline.ts";
import type { PipelineOutcome } from "../kit/run-steps.ts";
import type { Step, StepReport } from "../kit/step.ts";
import type { GivenFlags } from "./flags.ts";
import type { Report } from "./report.ts";
import type { TimeLimit } from "./time-limit.ts";

/** A source file as the first language, or a dump that is already part of the way. */
export interface Input extends Dump {
  /** The file that spans refer to, and its text if it is still there. */
  readonly file: string;
  readonly text: string | undefined;
  /** Present for a dump: its syntax, and how many characters it had. */
  readonly syntax?: DumpSyntax;
  readonly size?: number;
}

/** Some steps, to be run on one file. */
export interface Work {
  readonly input: Input;
  readonly steps: Pipeline;
  /** Whether to keep remarks: of every step, or of those that pass a test. */
  readonly remarks?: boolean | ((step: Step) => boolean) | undefined;
  readonly observe?: ((report: StepReport) => void) | undefined;
}

/** What holds for every file of a program. */
export interface Oversight {
  readonly verify?: boolean | undefined;
  readonly compare?: boolean | undefined;
  readonly allowsRepeatedWork?: boolean | undefined;
  /** The only steps to compare, each against its own input. */
  readonly compareAt?: readonly string[] | undefined;
  /** How many steps the program may take while it is compared. */
  readonly fuel?: number | undefined;
  /** What the program reads while it is compared. By default, nothing. */
  readonly stdin?: (() => Uint8Array) | undefined;
  /** Leaves out more optional passes than the flags do. */
  readonly skips?: ((step: Step) => boolean) | undefined;
  readonly observe?: ((report: StepReport) => void) | undefined;
  readonly limit?: TimeLimit | undefined;
}

export interface Job extends Work {
  /** The whole pipeline, as the user edited it, for the other files that this one needs. */
  readonly pipeline: Pipeline;
  readonly flags: GivenFlags;
  /** The names that were given to `--skip`. */
  readonly skipped: readonly string[];
  readonly oversight: Oversight;
}

export interface Outcome {
  /** Absent if there was an error. */
  readonly program: AnyNode | undefined;
  readonly reports: readonly Report[];
  readonly remarks: readonly Remark[];
  /** The steps that `compare` could not check, and why. */
  readonly unchecked?: PipelineOutcome["unchecked"];
  /** What the passes were given. An interpreter needs them too, to run the program as it was after any step. */
  readonly services?: (program: AnyNode) => readonly Provision[] | undefined;
}

export interface Compiled<Linkage = unknown> extends Outcome {
  readonly linkage: Linkage;
  /** The other files that were read. No command writes over them. */
  readonly files?: readonly string[];
  /** For the header of a dump that is made from the input. It comes back as that dump's `flags`. */
  readonly recordedFlags?: string | undefined;
}
