/** Tries one program after another, until one shows a fault. */
import type { SourceFile } from "../compiler.ts";
import { generatorOf } from "../generator.ts";
import { calling } from "../hook-fault.ts";
import { settingsFor } from "../settings.ts";
import type { Court } from "./attempt.ts";
import { scheduleForCompiler, scheduleForGuests } from "./contests.ts";
import { type Inquiry, patienceFor, peerOf } from "./inquiry.ts";
import { deadlineIn, type Peer } from "./judging.ts";
import { randomProgram } from "./random-programs.ts";
import type { Case, Shrinking } from "./smallest.ts";
import { type Trial, Trials } from "./trial.ts";
import type { Tally } from "./verdict.ts";

export interface Search extends Inquiry {
  /** These are all tried, however long that takes. */
  readonly files: readonly SourceFile[];
  readonly seed: number;
  readonly seconds: number;
  /** The most programs to try, besides the files. */
  readonly programs?: number | undefined;
}

interface Exhibit extends Pick<Case, "source" | "generated"> {
  readonly number: number;
  readonly isLeading?: boolean;
}

/** So many stored programs go first. The rest take turns with random ones, so a short search has both. */
const LEADING = 4;
const PEER_BATCH = 25;
const NOT_AGAIN = "It showed a difference, but does not always do the same even with the built-in passes.";

/** The search goes on if `prove` gives nothing for a fault. */
export async function search<Proof>(
  court: Court,
  asked: Search,
  prove: (found: Case, how: Omit<Shrinking, "isLate" | "polish">) => Proof | undefined,
): Promise<{ tally: Tally; proof?: Proof }> {
  const { compiler, host } = court;
  const { setup, files, seed, programs: most = Infinity } = asked;
  const focus = settingsFor(compiler, setup).pipeline.steps.find((step) => step.guest);
  const peer = peerOf(compiler, asked);
  const schedule = focus ? scheduleForGuests(compiler, setup, seed) : scheduleForCompiler(compiler, setup, seed, peer);
  const [trials, patience] = [new Trials(court), patienceFor(asked)];
  // A program that is stopped too soon is given the whole limit before anyone is accused.
  const brisk = { ...patience, suspect: { ...patience.suspect, running: patience.suspect.running / 5 } };
  // Stored programs may be fragments, or may test just where this compiler departs from its peers.
  const corpus = peer ? [] : (calling(compiler, "judging.corpus", () => compiler.judging?.corpus?.(focus)) ?? []);
  const generator = await generatorOf(compiler, focus);

  function* exhibits(): Generator<Exhibit> {
    const [leading, rest] = [[...files, ...corpus.slice(0, LEADING)], corpus.slice(LEADING)];
    for (const [number, source] of leading.entries()) yield { source, number, isLeading: true };
    for (let number = 0; generator || number < rest.length; number++) {
      const generated = generator && randomProgram(generator, seed, number);
      if (generated) yield { source: generated.value, generated, number };
      const source = rest[number];
      if (source) yield { source, number };
    }
  }
  const history: { file: string; held: Trial[] }[] = [];
  const tally = (): Tally => {
    const count = (test: (trial: Trial) => unknown): number => history.filter(({ held }) => held.some(test)).length;
    const setAside = history.flatMap(({ file, held }) => {
      const reason = held.find(({ doubt }) => doubt)?.doubt;
      return reason ? [{ file, reason }] : [];
    });
    const [changed, differed] = focus ? [count(({ acted }) => acted), count(({ differed }) => differed)] : [];
    return { tried: history.length - setAside.length, changed, differed, setAside, seed: generator && seed };
  };

  const isOver = deadlineIn(host, asked.seconds);
  for (const exhibit of peer ? consulting(trials, peer, exhibits()) : exhibits()) {
    const beyondFiles = history.length - files.length;
    if (beyondFiles >= 0 && (beyondFiles >= most || isOver())) break;
    const held: Trial[] = [];
    history.push({ file: exhibit.generated ? "a random one" : exhibit.source.file, held });
    for (const contest of schedule.contestsFor(exhibit.number, exhibit.isLeading)) {
      const glanced = exhibit.isLeading ? undefined : trials.glance(contest, exhibit.source, patience);
      const trial = glanced ?? trials.hold(contest, exhibit.source, brisk);
      const { fault, took } = trial;
      const proof = fault && prove({ ...exhibit, contest, fault }, { trials, patience, took, plain: schedule.plain });
      held.push(fault && !proof ? { doubt: NOT_AGAIN } : trial);
      if (proof) return { tally: tally(), proof };
      if (fault || trial.doubt) break;
    }
  }
  return { tally: tally() };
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
