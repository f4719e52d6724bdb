/** Compiling one program in one way, and running it. Whatever goes wrong is a behaviour like any other. */
import { PassFailure, type StepReport, UsageError } from "../../kit/step.ts";
import { compile, type Result } from "../compile.ts";
import { CompilerFault } from "../compile-file.ts";
import type { Compiler, Execution, RunConditions, SourceFile } from "../compiler.ts";
import { execute, type Runnable } from "../execute.ts";
import { reportOfFailure } from "../failures.ts";
import { sourceInput } from "../input.ts";
import type { Oversight } from "../job.ts";
import { InputError, showReport } from "../report.ts";
import { type Choices, overseen, type Settings, settingsFor } from "../settings.ts";
import { OutOfTime } from "../time-limit.ts";
import type { Behaviour, Failed } from "./behaviour.ts";
import type { Host } from "./judging.ts";

/** What all the attempts of one judgement share. */
export interface Court {
  readonly compiler: Compiler;
  readonly host: Host;
  /** What every program reads. */
  readonly stdin: Uint8Array;
}

/** One way to compile. */
export type Setup = Pick<Choices, "flags" | "edits" | "skip" | "verify" | "compare"> & Pick<Oversight, "compareAt">;

export interface Seconds {
  readonly compiling: number;
  readonly running: number;
}

export interface Attempt {
  /** Absent if the watcher saw enough before the end. */
  readonly behaviour: Behaviour | undefined;
  readonly took: Seconds;
}

export interface Watcher {
  /** Sees the steps of every file of the program. */
  observe(report: StepReport): void;
  hasSeenEnough?(): boolean;
}

class SeenEnough extends Error {}

/** A compiler's `execute` gets the first chance to stop its program, since it can then tidy up. */
const GRACE = 1.2;
/** A program that needs more is not interpreted to its end, lest a slow interpreter be taken for a pass that hangs. */
const FUEL = 200_000;

export function attempt(court: Court, setup: Setup, source: SourceFile, limits: Seconds, watcher?: Watcher): Attempt {
  const { compiler, host, stdin } = court;
  const quick = { ...compiler, execute: compiler.judging?.execute ?? compiler.execute };
  const settings = overseen(settingsFor(quick, setup), {
    observe: watcher?.observe,
    stdin: () => stdin,
    compareAt: setup.compareAt,
    fuel: FUEL,
  });
  const took = { compiling: 0, running: 0 };
  const timed = <T>(phase: keyof Seconds, work: () => T): T | undefined => {
    const started = performance.now();
    try {
      return host.timer(limits[phase] * GRACE, work)?.value;
    } finally {
      took[phase] = (performance.now() - started) / 1000;
    }
  };

  let stepsDone = 0;
  const observe = (): void => {
    stepsDone++;
    if (watcher?.hasSeenEnough?.()) throw new SeenEnough();
  };
  const behave = (): Behaviour => {
    const compiled = timed("compiling", () =>
      compile(settings, { input: sourceInput(settings, source.file, source.text), steps: settings.pipeline, observe }),
    );
    if (!compiled) return noEnd(limits.compiling, settings.pipeline.steps[stepsDone]?.name);
    const { product, interpretable, reports } = compiled;
    if (!product) return { kind: "refused", reports };
    refuseUnseenGuests(settings, compiled);
    const conditions = { stdin: () => stdin, seconds: limits.running };
    const execution = timed("running", () => executed(settings, { product, interpretable }, conditions));
    return !execution || execution.stopped ? noEnd(limits.running) : { kind: "ran", reports, ...execution };
  };
  try {
    return { behaviour: behave(), took };
  } catch (thrown) {
    return { behaviour: thrown instanceof SeenEnough ? undefined : behaviourOfFailure(thrown), took };
  }
}

/** A module that cannot be run, as for lack of a main, still has its warnings to compare. */
function executed(settings: Settings, runnable: Runnable, conditions: Partial<RunConditions>): Required<Execution> {
  try {
    return execute(settings, runnable, conditions);
  } catch (thrown) {
    if (thrown instanceof InputError)
      return { stdout: "", stderr: showReport(thrown.report), status: 1, stopped: false };
    throw thrown;
  }
}

function noEnd(seconds: number, step?: string): Failed {
  const message = step
    ? `The pass ${step} was stopped ${new OutOfTime(seconds).message}.`
    : "The program was stopped: it ran too long or printed too much.";
  return { kind: "failed", symptom: "no end", step, isOfProgram: !step, message };
}

function behaviourOfFailure(thrown: unknown): Behaviour {
  if (thrown instanceof UsageError) throw thrown;
  if (thrown instanceof InputError) return { kind: "refused", reports: [thrown.report] };
  const { message } = reportOfFailure(thrown);
  const failure = thrown instanceof CompilerFault ? thrown.failure : thrown;
  if (!(failure instanceof PassFailure)) return { kind: "failed", symptom: "crash", message };
  const symptom = failure.change ? "changed meaning" : failure.cause === undefined ? "invalid output" : "crash";
  return { kind: "failed", symptom, step: failure.step.name, message };
}

/** The results would agree whatever such a pass did. */
function refuseUnseenGuests({ pipeline }: Settings, { interpretable }: Result): void {
  const unseen = interpretable && pipeline.resuming(interpretable).steps.find((step) => step.guest);
  if (!unseen) return;
  const language = unseen.pass.to.grammar.name;
  throw new UsageError(
    `Nothing runs the output of ${unseen.name}, so it cannot be judged. Give ${language} an interpreter.`,
  );
}
