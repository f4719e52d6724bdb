/** Following a program's meaning down a pipeline, to find the pass that changes it. */

import { Endless, type InterpretOptions, interpret, interpreterOf, type Meaning } from "../../ir/kit/interpreter.ts";
import { contrast, NOT_DATA, showMeaning, weigh } from "../../ir/kit/meaning.ts";
import type { Dump } from "../../ir/kit/text/dump.ts";
import { host } from "./host-timer.ts";
import { PassFailure, type Step } from "./step.ts";

export const DEFAULT_FUEL = 10_000_000;
/** A lower language takes more steps for the same work, so a program gets this many for each that it took before. */
const ALLOWANCE = 100;
const LEAST_SECONDS = 5;

/** A step whose output was not compared with what came before it. */
export interface Unchecked {
  readonly step: string;
  readonly language: string;
  readonly reason: string;
}

/** What was last seen of the program's meaning. */
interface Sighting {
  readonly dump: Dump;
  readonly meaning: Meaning;
  /** Equal for equal meanings. */
  readonly key: string;
  /** Why this meaning proves nothing, if it does not. */
  readonly doubt: string | undefined;
}

export interface Surroundings {
  readonly fuel: number | undefined;
  readonly allowsRepeatedWork: boolean;
  readonly optionsFor: (dump: Dump) => Omit<InterpretOptions, "fuel">;
  readonly guard: ((step: Step, work: () => Meaning) => Meaning) | undefined;
}

export class Comparison {
  readonly unchecked: Unchecked[] = [];
  readonly #surroundings: Surroundings;
  #last: Sighting | undefined;
  /** The steps that have changed the program since. */
  #suspects: Step[] = [];
  /** In seconds. */
  #longestRun: number | undefined;
  #brokenInterpreter: PassFailure | undefined;

  constructor(first: Step, input: Dump, surroundings: Surroundings) {
    this.#surroundings = surroundings;
    if (interpreterOf(input.language)) this.#last = this.#sight(first, input);
  }

  /** Throws a PassFailure if the meaning of `output` is not the one last seen. */
  check(step: Step, input: Dump, output: Dump): void {
    if (output.program === input.program && output.language === input.language) return;
    this.#suspects.push(step);
    const reason = this.#compare(step, input, output);
    if (reason) this.unchecked.push({ step: step.name, language: output.language.grammar.name, reason });
  }

  /** As `check`, but against the step's own input, whatever came before that. */
  checkAlone(step: Step, input: Dump, output: Dump): void {
    if (output.program === input.program || !interpreterOf(input.language)) return;
    [this.#last, this.#suspects] = [undefined, []];
    this.#last = this.#sight(step, input);
    this.check(step, input, output);
  }

  /** For the end of a run with no errors. An interpreter may well crash on a program that a later pass rejects. */
  finish(): void {
    if (this.#brokenInterpreter) throw this.#brokenInterpreter;
  }

  /** Says why, if nothing was proved. */
  #compare(step: Step, input: Dump, output: Dump): string | undefined {
    const last = this.#last;
    if (!interpreterOf(output.language)) return `${output.language.grammar.name} has no interpreter`;
    // Each later step would only burn the same fuel again.
    if (last?.meaning.kind === "endless") return last.doubt;
    const now = this.#sight(step, output);
    // A later step's output may run again, and is then compared with the last that did.
    if (now.meaning.kind === "unchecked") return now.doubt;
    const reason = last ? this.#judge(step, last, now) : `${input.language.grammar.name} has no interpreter`;
    [this.#last, this.#suspects] = [now, []];
    return reason;
  }

  #judge(step: Step, last: Sighting, now: Sighting): string | undefined {
    const [before, after] = [last.meaning, now.meaning];
    if (before.kind === "crash" && isBug(before.thrown)) {
      const problem = `cannot be checked, because ${last.doubt}`;
      this.#brokenInterpreter ??= new PassFailure(step, last.dump, problem, undefined, before.thrown);
      return last.doubt;
    }
    const found = contrast(before, after, last.dump.language.grammar.name, now.dump.language.grammar.name);
    if (found.kind === "unchecked") return found.reason;
    const repeated = found.kind === "repeats-work" ? found.reason : undefined;
    if (found.kind === "same" || (repeated && this.#surroundings.allowsRepeatedWork)) return undefined;
    const problem = repeated ? `repeats work that its input shared: ${repeated}` : describeChange(last, now);
    const others = this.#suspects.slice(0, -1).map(({ name }) => name);
    const isRunnable = this.#suspects.slice(0, -1).some(({ pass }) => interpreterOf(pass.to));
    const why = isRunnable ? "could not be run" : "has no interpreter";
    const doubt = others.length > 0 ? `, or else ${others.join(" or ")} did, whose output ${why}` : "";
    const cause = "thrown" in after ? after.thrown : undefined;
    throw new PassFailure(step, last.dump, `${problem}${doubt}`, undefined, cause, {
      expected: before,
      actual: after,
      suspects: this.#suspects,
    });
  }

  #sight(step: Step, dump: Dump): Sighting {
    const { fuel = DEFAULT_FUEL, optionsFor, guard } = this.#surroundings;
    const options = { ...optionsFor(dump), fuel: Math.max(fuel, ALLOWANCE * (this.#last?.meaning.steps ?? 0)) };
    let meaning: Meaning;
    try {
      const work = (): Meaning => interpret(dump.language, dump.program, options);
      meaning = guard ? guard(step, work) : this.#inTime(work);
    } catch (thrown) {
      if (!(thrown instanceof Endless)) throw thrown;
      meaning = { kind: "endless", message: thrown.message, thrown, steps: 0 };
    }
    return { dump, meaning, ...weigh(meaning, dump.language.grammar.name) };
  }

  /** An interpreter may spend no fuel. The first run takes as long as it needs, and sets the limit for the others. */
  #inTime(work: () => Meaning): Meaning {
    const started = performance.now();
    const seconds = this.#longestRun === undefined ? undefined : Math.max(LEAST_SECONDS, ALLOWANCE * this.#longestRun);
    const finished = seconds !== undefined && host.timer ? host.timer(seconds, work) : { value: work() };
    if (!finished) throw new Endless(`after ${seconds?.toFixed(0)} s`);
    if (finished.value.kind !== "unchecked")
      this.#longestRun = Math.max(this.#longestRun ?? 0, (performance.now() - started) / 1000);
    return finished.value;
  }
}

function describeChange(last: Sighting, now: Sighting): string {
  const after = now.meaning;
  if (after.kind === "stuck")
    return `gave an ill-shaped program: ${after.message}, where before it gave ${shown(last)}`;
  if (after.kind === "endless")
    return `gave a program that does not end: it was stopped ${after.message}, where before it gave ${shown(last)}`;
  return `changed the program's result from ${shown(last)} to ${shown(now)}`;
}

/** The errors that JavaScript itself throws. Any other may be the interpreter's way to end a program. */
function isBug(thrown: unknown): boolean {
  return [TypeError, ReferenceError, RangeError, SyntaxError].some((kind) => thrown instanceof kind);
}

function shown({ key, meaning }: Sighting): string {
  const text = key === NOT_DATA ? key : showMeaning(meaning);
  return text.length > 2000 ? `${text.slice(0, 2000)}…` : text;
}
