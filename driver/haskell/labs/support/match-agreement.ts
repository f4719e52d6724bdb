/** Judging a list of passes, from Elaborated to Joined, against the naive matcher. */

import type { Program } from "../../../../ir/kit/node.ts";
import type { Joined } from "../../../../ir/match/joined.ts";
import { groupedSemantics } from "../../../../ir/match/semantics/grouped.ts";
import { later } from "../../../../ir/shared/semantics/values.ts";
import type { Elaborated } from "../../../../ir/types/elaborated.ts";
import type { Lazy } from "../../../../lib/runtime/kit/heap.ts";
import type { MatchProblem } from "./arbitrary-matches.ts";
import { moduleWith, World } from "./match-world.ts";
import { naiveMatcher } from "./naive-matcher.ts";
import { type PartialValue, show, tryToForce, watched } from "./partial-values.ts";
import { type Runner, runnerOf } from "./run-in-world.ts";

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
  const oracle = runnerOf(World.subject, moduleWith(clauses).decls, naiveMatcher);
  return compareOn(calls, oracle, runnerOf(World.subject, compile(moduleWith(clauses)).decls, groupedSemantics));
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
  const result = later(() => run(watch(args, log)));
  tryToForce(result);
  const forced = [...log];
  return { forced, result: show(result) };
}

function watch(args: readonly PartialValue[], forced: Set<string>): Lazy[] {
  return args.map((arg, i) => watched(arg, `argument ${i + 1}`, forced));
}
