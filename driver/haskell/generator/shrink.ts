/**
 * The order in which smaller programs are tried. Each try costs a compilation, so:
 *
 * 1. The observations are halved first, down to those that matter.
 * 2. Then all other cuts are tried, the most promising first. A cut's promise is the text that it saves, times the
 *    share that it keeps, which stands for the chance that it keeps the fault. So halving is best here too.
 * 3. After a cut succeeds, those that promise more than it did go last, since most of them have just failed.
 */
import { FAULT, type Module } from "./code.ts";
import { fewerObservations, smallerParts } from "./cuts.ts";
import { printModule, type Source } from "./print.ts";
import { freeNames, liveNodes, wantedNames } from "./walk.ts";

export interface Candidate {
  readonly module: Module;
  readonly source: Source;
  /** The promise of the cut that made it, once step 1 is over. */
  readonly promise?: number;
}

const LINE_COST = 20;

/** Every cut must lower this, so shrinking ends. */
function costOf({ text }: Source): number {
  return text.replace(/ +/g, " ").length + LINE_COST * text.split("\n").length;
}

export function* shrinks({ module, source, promise }: Candidate): Generator<Candidate> {
  const isValid = validityAfter(module);
  const seen = new Set<string>();
  const limit = costOf(source);

  function* worthTrying(modules: Iterable<Module>): Generator<Required<Candidate>> {
    for (const smaller of modules) {
      if (!isValid(smaller)) continue;
      const printed = printModule(smaller);
      const saved = limit - costOf(printed);
      if (saved > 0 && !seen.has(printed.text))
        yield { module: smaller, source: printed, promise: saved * (1 - saved / limit) };
      seen.add(printed.text);
    }
  }

  if (promise === undefined)
    for (const smaller of worthTrying(fewerObservations(module)))
      yield { module: smaller.module, source: smaller.source };
  const rest = [...worthTrying([...fewerObservations(module), ...smallerParts(module)])];
  const isDeferred = (candidate: Required<Candidate>): number => Number(candidate.promise > (promise ?? Infinity));
  yield* rest.sort((a, b) => isDeferred(a) - isDeferred(b) || b.promise - a.promise);
}

/**
 * A cut moves code only outwards, or deletes it. So a program is still well scoped if no name that it mentions has
 * lost its binder. A faulty program must also keep its fault.
 */
function validityAfter(module: Module): (smaller: Module) => boolean {
  const isFaulty = wantedNames(module).has(FAULT);
  return (smaller) => {
    const free = freeNames(liveNodes(smaller));
    return free.includes(FAULT) === isFaulty && !free.some((name) => name.origin !== "given");
  };
}
