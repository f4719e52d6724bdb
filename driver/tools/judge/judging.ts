/** What a compiler can tell the judge, and what the judge needs from the place where it runs. */
import type { AnyNode } from "../../../ir/kit/node.ts";
import type { Step } from "../../kit/step.ts";
import type { Execution, Product, RunConditions, SourceFile } from "../compiler.ts";
import type { Timer } from "../time-limit.ts";

/** The field `judging` of a compiler. docs/judge.md explains each part. */
export interface Judging<Last = AnyNode, Linkage = unknown> {
  /** Stored programs, the likeliest first. With a step under test, those that bear on it. */
  corpus?(focus?: Step): readonly SourceFile[];
  /** Sets of flags that must not change what a program does, such as the choice of a target. */
  readonly variants?: readonly (readonly string[])[];
  /** A quicker `execute`. It need not stop a program that runs in this thread: the judge does. */
  execute?(product: Product<Last, Linkage>, conditions: RunConditions): Execution;
  /** Other implementations of the language, by the name that `--against` takes. */
  readonly peers?: Readonly<Record<string, Peer>>;
}

/** It gets many programs at once, since it may be slow to start, and gives an answer for each. */
export type Peer = (programs: readonly SourceFile[]) => PeerAnswer[];
export type PeerAnswer = Execution | "refused" | "unsupported";

export interface Host {
  readonly timer: Timer;
  /** In milliseconds. It must go on from where it was if the judge is started again. */
  now(): number;
  /**
   * Wraps all that could come out differently a second time: a trial, or a look at the clock. Results are plain data.
   * A host that keeps them can start the judge again after a pass has brought it down, and replay it to that point.
   */
  record<T>(work: (ifFatal: LastWill<T>) => T): T;
}

/** Says what the result is if the work ends the process, or cannot be stopped after so many seconds. */
export type LastWill<T> = (result: T, seconds: number) => void;

/** For code that is trusted not to bring the process down. */
export function forgetfulHost(timer: Timer, now: () => number = Date.now): Host {
  return { timer, now, record: (work) => work(() => {}) };
}

/** Gives a test of whether that many seconds have passed. */
export function deadlineIn(host: Host, seconds: number): () => boolean {
  const now = (): number => host.record(() => host.now());
  const end = now() + seconds * 1000;
  return () => now() >= end;
}
