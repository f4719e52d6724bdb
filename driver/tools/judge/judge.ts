/**
 * Looks for a program that shows a user's pass, or the compiler itself, to be wrong.
 *
 * 1. The user's programs come first, then the compiler's stored ones, then random ones (here).
 * 2. Each is compiled and run in a way that is trusted and a way that is not (contests.ts, trial.ts).
 * 3. The first to differ is shrunk for as long as it shows the same fault (smallest.ts).
 * 4. The step at fault is found, and then the definition (blame.ts, evidence.ts).
 */
import { didYouMean } from "../../../ir/kit/nearest.ts";
import { UsageError } from "../../kit/step.ts";
import type { Compiler, SourceFile } from "../compiler.ts";
import { generatorOf } from "../generator.ts";
import { calling } from "../hook-fault.ts";
import { settingsFor } from "../settings.ts";
import { USUAL_SECONDS } from "../time-limit.ts";
import type { Court, Setup } from "./attempt.ts";
import { scheduleForCompiler, scheduleForGuests } from "./contests.ts";
import { deadlineIn, type Peer } from "./judging.ts";
import { proofOf } from "./proof.ts";
import { randomProgram } from "./random-programs.ts";
import type { Shrinkable } from "./shrink.ts";
import { smallest } from "./smallest.ts";
import { type Patience, Trials } from "./trial.ts";
import { counted, showSetAside, type Tally, type Verdict } from "./verdict.ts";

export interface Inquiry {
  /** With no `edits`, the compiler itself is judged. */
  readonly setup: Setup;
  /** The name of one of the compiler's peers. */
  readonly against?: string | undefined;
  /** After this many seconds, a pass or a program is taken not to end. */
  readonly timeLimit?: number | undefined;
}

export interface Search extends Inquiry {
  /** These are all tried, however long that takes. */
  readonly files: readonly SourceFile[];
  readonly seed: number;
  readonly seconds: number;
  /** The most random programs to try. */
  readonly programs?: number | undefined;
  readonly shrinkingSeconds?: number | undefined;
}

interface Exhibit {
  readonly source: SourceFile;
  readonly generated?: Shrinkable<SourceFile>;
}

const SHRINKING_SECONDS = 30;
const GUEST_SECONDS = 3;
const PEER_BATCH = 25;

/** Throws a UsageError if the search proved nothing either way. */
export async function judge(court: Court, search: Search): Promise<Verdict> {
  const { compiler, host } = court;
  const { setup, files, seed, programs: mostRandom = Infinity } = search;
  const guests = settingsFor(compiler, setup).pipeline.steps.filter((step) => step.guest);
  const [focus] = guests;
  const peer = peerOf(compiler, search);
  const schedule = focus ? scheduleForGuests(compiler, setup, seed) : scheduleForCompiler(compiler, setup, seed, peer);
  const patience = patienceFor(search);
  const trials = new Trials(court);
  const stored = [...files, ...(calling(compiler, "judging.corpus", () => compiler.judging?.corpus?.(focus)) ?? [])];
  const generator = await generatorOf(compiler, focus);

  const exhibits = function* (): Generator<Exhibit> {
    for (const source of stored) yield { source };
    for (let number = 0; generator && number < mostRandom; number++) {
      const generated = randomProgram(generator, seed, number);
      yield { source: generated.value, generated };
    }
  };
  let [number, tried, changed] = [0, 0, 0];
  const setAside: Tally["setAside"][number][] = [];
  const tally = (): Tally => ({ tried, changed: focus && changed, setAside, seed: generator && seed });

  const isOver = deadlineIn(host, search.seconds);
  for (const { source, generated } of peer ? consulting(trials, peer, exhibits()) : exhibits()) {
    if (number >= files.length && isOver()) break;
    let [acted, compared] = [false, false];
    let doubt: string | undefined;
    for (const contest of schedule.contestsFor(number++, !generated)) {
      const trial = trials.hold(contest, source, patience);
      acted ||= trial.acted === true;
      compared ||= trial.doubt === undefined;
      doubt ??= trial.doubt;
      if (trial.doubt && !contest.trusted) break;
      if (!trial.fault) continue;
      const isLate = deadlineIn(host, search.shrinkingSeconds ?? SHRINKING_SECONDS);
      const how = { trials, patience, seconds: trial.seconds ?? 1, plain: schedule.plain, isLate };
      const found = { source, contest, fault: trial.fault };
      const small = smallest(found, generated, how);
      if (small) return { verdict: "wrong", ...tally(), tried: tried + 1, changed: undefined, ...proofOf(small, how) };
      doubt = "It showed a difference once, but not the same one again.";
      compared = false;
      break;
    }
    if (doubt) setAside.push({ file: generated ? "a random one" : source.file, reason: doubt });
    if (compared) tried++;
    if (compared && acted) changed++;
  }

  const pass = [...new Set(guests.map((step) => step.pass.name))].join(", ") || undefined;
  refuseEmptyAgreement(compiler, tally(), pass);
  return { verdict: "agrees", ...tally(), pass };
}

function refuseEmptyAgreement({ name, generator }: Compiler, tally: Tally, pass: string | undefined): void {
  const advice = generator ? "or allow more --seconds" : `or give ${name} a generator: it has none`;
  const refuse = (problem: string, program: string): never => {
    throw new UsageError(
      `${problem}, so nothing was judged. Name ${program}, ${advice}.\n${showSetAside(tally)}`.trimEnd(),
    );
  };
  if (tally.tried === 0) refuse("There was no program to compare", "a FILE");
  if (tally.changed === 0)
    refuse(`The pass ${pass} changed and reported nothing in ${counted(tally.tried)}`, "a FILE that makes it act");
}

export function patienceFor({ setup, timeLimit }: Inquiry): Patience {
  return {
    trusted: timeLimit ?? USUAL_SECONDS,
    suspect: timeLimit ?? (setup.edits?.length ? GUEST_SECONDS : USUAL_SECONDS),
  };
}

export function peerOf({ name, judging }: Compiler, { against, setup }: Inquiry): Peer | undefined {
  if (against === undefined) return undefined;
  if (setup.edits?.length) throw new UsageError("--against judges the compiler itself, so it takes no pass of yours.");
  const peers = new Map(Object.entries(judging?.peers ?? {}));
  if (peers.has(against)) return peers.get(against);
  throw new UsageError(`${name} has no peer ${against} to be judged against.${didYouMean(against, [...peers.keys()])}`);
}

function* consulting(trials: Trials, peer: Peer, exhibits: Iterable<Exhibit>): Generator<Exhibit> {
  const batch: Exhibit[] = [];
  const asked = (): Exhibit[] => {
    const sources = batch.map(({ source }) => source);
    trials.consult(peer, sources);
    return batch.splice(0);
  };
  for (const exhibit of exhibits) if (batch.push(exhibit) === PEER_BATCH) yield* asked();
  yield* asked();
}
