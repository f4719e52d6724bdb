/**
 * Counting evaluations, so that lost sharing shows.
 *
 * No one count will do. A right pass may copy something cheap, such as a sum or a case on a variable, which takes
 * more effort but calls nothing. Or it may send calls to another function, as fusion does, which takes no more effort.
 * A pass has repeated work if it does both: it adds effort, and a function that was already called is called more.
 */
import { isGlobal, withoutNumber } from "../names.ts";

export interface WorkDone {
  /** The primitives that were run, and the choices between branches that were made. */
  readonly effort: number;
  /** By the function's name and arity. One that has gained a parameter is another function. */
  readonly calls: Readonly<Record<string, number>>;
}

interface Tally {
  readonly definition: string;
  readonly name: string;
  readonly arity: number;
  calls: number;
  readonly count: () => void;
}

export class Work {
  effort = 0;
  readonly #tallies = new Map<object, Tally>();

  /** What to call at each call of the function whose code is `node`. */
  counter(node: object, definition: string, name: string, arity: number): () => void {
    const known = this.#tallies.get(node);
    if (known) return known.count;
    const tally: Tally = { definition, name, arity, calls: 0, count: () => tally.calls++ };
    this.#tallies.set(node, tally);
    return tally.count;
  }

  /** With the calls of the functions in the top-level definitions that pass the test. */
  doneIn(isWanted: (definition: string) => boolean): WorkDone {
    const byTitle: Record<string, number> = {};
    for (const { definition, name, arity, calls } of this.#tallies.values()) {
      if (calls === 0 || !isWanted(definition)) continue;
      const title = `${isGlobal(name) ? name : `${withoutNumber(name)} in ${definition}`}/${arity}`;
      byTitle[title] = (byTitle[title] ?? 0) + calls;
    }
    return { effort: this.effort, calls: byTitle };
  }
}

/** Names the function whose calls have grown most. */
export function repeatedWork(before: WorkDone, after: WorkDone): string | undefined {
  if (after.effort <= before.effort) return undefined;
  const [worst] = Object.entries(before.calls)
    .map(([title, old]) => ({ title, old, now: after.calls[title] ?? 0 }))
    .filter(({ old, now }) => now > old)
    .sort((a, b) => b.now - b.old - (a.now - a.old));
  return worst && `${worst.title.replace(/\/\d+$/, "")} is called ${worst.now} times, not ${worst.old}`;
}
