/** One program, compiled in a way that is trusted and in a way that is not. */
import type { SourceFile } from "../compiler.ts";
import { calling } from "../hook-fault.ts";
import { settingsFor } from "../settings.ts";
import { type Attempt, attempt, type Court, type Seconds, type Setup } from "./attempt.ts";
import { type Behaviour, endsAlike, type Failed, type Symptom, symptomOf } from "./behaviour.ts";
import { GuestWatch } from "./guest-watch.ts";
import type { LastWill, Peer, PeerAnswer } from "./judging.ts";

export interface Contest {
  /** With nothing to trust, only a failure of the compiler counts. */
  readonly trusted?: Setup | Peer | undefined;
  readonly suspect: Setup;
}

export interface Fault {
  readonly symptom: Symptom;
  readonly expected: Behaviour | undefined;
  readonly actual: Behaviour;
}

export interface Trial {
  readonly fault?: Fault;
  /** Why the program proves nothing, if it does not. */
  readonly doubt?: string;
  /** Whether a user's pass changed or reported anything, and whether that was other than the built-in passes do. */
  readonly acted?: boolean;
  readonly differed?: boolean;
  /** How long the trusted side took. */
  readonly took?: Seconds | undefined;
}

/** The suspect gets its own figures on top of a multiple of what the trusted side took. */
export interface Patience {
  readonly trusted: Seconds;
  readonly suspect: Seconds;
}

const SLOWDOWN = 10;
const FATAL: Failed = {
  kind: "failed",
  symptom: "no end",
  message: "The process was brought down: something used too much memory, ended it, or could not be stopped.",
};

export class Trials {
  readonly court: Court;
  /** One contest's suspect is often trusted in the next. */
  readonly #attempts = new WeakMap<SourceFile, Map<Setup, Attempt>>();
  readonly #answers = new WeakMap<SourceFile, PeerAnswer>();
  /** A glance that settles nothing is wasted, so they are given up if most are. */
  #credit = 3;

  constructor(court: Court) {
    this.court = court;
  }

  /** Asks a peer about many programs ahead of their trials. */
  consult(peer: Peer, programs: readonly SourceFile[]): void {
    const { compiler, host } = this.court;
    const unknown = programs.filter((program) => !this.#answers.has(program));
    if (unknown.length === 0) return;
    const answers = host.record(() => calling(compiler, "judging.peers", () => peer(unknown)));
    for (const [i, program] of unknown.entries()) this.#answers.set(program, answers[i] ?? "unsupported");
  }

  /** With `model`, the suspect is not tried unless the trusted side ends like that. */
  hold(contest: Contest, source: SourceFile, patience: Patience, model?: Behaviour): Trial {
    if (typeof contest.trusted === "function") this.consult(contest.trusted, [source]);
    return this.court.host.record((ifFatal) => this.#hold(contest, source, patience, ifFatal, model));
  }

  /**
   * Compiles both ways only as far as a user's last pass. That settles the trial if the pass did just as the built-in
   * ones do. If it did not, or went wrong, there is no result.
   */
  glance({ trusted, suspect }: Contest, source: SourceFile, patience: Patience): Trial | undefined {
    if (typeof trusted !== "object" || !suspect.edits?.length || this.#credit <= 0) return undefined;
    const [watch, limits] = [this.#watchOver(suspect), patience.suspect];
    const glanced = this.court.host.record<Trial>((ifFatal) => {
      ifFatal({ differed: true }, 2 * limits.compiling);
      const reference = attempt(this.court, trusted, source, limits, watch.ofBuiltInSoFar);
      if (reference.behaviour?.kind === "failed") return { differed: true };
      const { behaviour } = attempt(this.court, suspect, source, limits, watch.ofGuestsSoFar);
      return { acted: watch.acted, differed: watch.differed || behaviour !== undefined };
    });
    this.#credit += glanced.differed ? -1 : 1;
    return glanced.differed ? undefined : glanced;
  }

  #watchOver(suspect: Setup): GuestWatch {
    const { compiler } = this.court;
    return new GuestWatch(compiler.pipeline, settingsFor(compiler, suspect).pipeline);
  }

  #hold(
    { trusted, suspect }: Contest,
    source: SourceFile,
    patience: Patience,
    ifFatal: LastWill<Trial>,
    model?: Behaviour,
  ): Trial {
    const isPeer = typeof trusted === "function";
    const hasGuests = !isPeer && trusted !== undefined && Boolean(suspect.edits?.length);
    const watch = hasGuests ? this.#watchOver(suspect) : undefined;

    const usual = patience.trusted;
    ifFatal({ doubt: FATAL.message }, usual.compiling + usual.running);
    const known = trusted && !isPeer && !watch ? this.#attempts.get(source)?.get(trusted) : undefined;
    const reference =
      known ?? (trusted && !isPeer ? attempt(this.court, trusted, source, usual, watch?.ofBuiltIn) : undefined);
    const expected = isPeer ? behaviourOfPeer(this.#answers.get(source)) : reference?.behaviour;
    if (expected?.kind === "failed") return { doubt: expected.message };
    if (expected && model && !endsAlike(model, expected)) return {};

    const limits = reference ? allowedAfter(reference.took, patience) : usual;
    const took = reference?.took;
    const faulty = (symptom: Symptom, actual: Behaviour): Trial => ({ fault: { symptom, expected, actual }, took });
    ifFatal(faulty("no end", FATAL), limits.compiling + limits.running);
    const attempted = attempt(this.court, suspect, source, limits, watch?.ofGuests);
    if (!trusted) this.#attempts.set(source, new Map([[suspect, attempted]]));
    const actual = attempted.behaviour;
    if (actual?.kind === "failed" && !expected) {
      // With nothing to compare it to, the program may be one that does not end.
      return actual.isOfProgram ? { doubt: actual.message } : faulty(actual.symptom, actual);
    }
    const symptom = expected && actual && symptomOf(expected, actual, isPeer);
    return symptom && actual ? faulty(symptom, actual) : { acted: watch?.acted, differed: watch?.differed, took };
  }
}

function allowedAfter({ compiling, running }: Seconds, { suspect }: Patience): Seconds {
  return { compiling: suspect.compiling + SLOWDOWN * compiling, running: suspect.running + SLOWDOWN * running };
}

function behaviourOfPeer(answer: PeerAnswer = "unsupported"): Behaviour {
  if (answer === "refused") return { kind: "refused", reports: [] };
  if (answer === "unsupported" || answer.stopped)
    return { kind: "failed", symptom: "no end", message: "The peer cannot run it." };
  return { kind: "ran", reports: [], stdout: answer.stdout, stderr: answer.stderr ?? "", status: answer.status ?? 0 };
}
