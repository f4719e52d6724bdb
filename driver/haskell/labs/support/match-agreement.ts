/** Judging a list of passes, from Elaborated to Joined, against the naive matcher. */

import type { Program } from "../../../../ir/kit/node.ts";
import type { Joined } from "../../../../ir/match/joined.ts";
import type { Elaborated } from "../../../../ir/types/elaborated.ts";
import type { MatchProblem } from "./arbitrary-matches.ts";
import { evaluateJoined } from "./evaluate-joined.ts";
import { apply, Bottom, delay, type Lazy, type PartialValue, show, type Value, watched } from "./lazy-values.ts";
import { library, moduleWith, World } from "./match-world.ts";
import { matchNaively } from "./naive-matcher.ts";

type Runner = (args: readonly Lazy[]) => Value;

export interface Observation {
  /** The parts of the arguments that choosing a clause forced, in order. */
  readonly forced: readonly string[];
  /** The chosen alternative with the values of its variables, or why there is none. */
  readonly result: string;
}

export interface Disagreement {
  readonly args: readonly string[];
  readonly naive: Observation;
  readonly compiled: Observation;
}

/** The first call, if any, for which the compiled match and the naive matcher can be told apart. */
export function findDisagreement(
  { clauses, calls }: MatchProblem,
  compile: (module: Program<Elaborated>) => Program<Joined>,
): Disagreement | undefined {
  const subject = evaluateJoined(compile(moduleWith(clauses)), library)(World.subject);
  return compareOn(
    calls,
    (values) => matchNaively(clauses, values),
    (values) => apply(subject(), values),
  );
}

export function compareOn(calls: MatchProblem["calls"], oracle: Runner, subject: Runner): Disagreement | undefined {
  for (const args of calls) {
    const [naive, compiled] = [observe(args, oracle), observe(args, subject)];
    if (naive.result !== compiled.result || String(naive.forced) !== String(compiled.forced)) {
      return { args: watch(args, new Set()).map(show), naive, compiled };
    }
  }
  return undefined;
}

export function describeDisagreement({ args, naive, compiled }: Disagreement): string {
  const doing = ({ result, forced }: Observation): string =>
    `${result}, having evaluated ${forced.join(", ") || "nothing"}`;
  const lines = [
    `The call      subject ${args.join(" ")}`,
    `should give   ${doing(naive)}`,
    `but gave      ${doing(compiled)}`,
  ];
  return lines.join("\n").replace(/\b([A-Z]\w*\.)+/g, "");
}

export function observe(args: readonly PartialValue[], run: Runner): Observation {
  const log = new Set<string>();
  const result = delay(() => run(watch(args, log)));
  try {
    result();
  } catch (thrown) {
    if (!(thrown instanceof Bottom)) throw thrown;
  }
  const forced = [...log];
  return { forced, result: show(result) };
}

function watch(args: readonly PartialValue[], forced: Set<string>): Lazy[] {
  return args.map((arg, i) => watched(arg, `argument ${i + 1}`, forced));
}
