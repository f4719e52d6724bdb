/** What any coverage checker must get right. Each property holds the checker against the oracle. */
import fc from "fast-check";
import * as z from "zod";
import { defaultOptions } from "../../../../ir/shared/options.ts";
import type { Elaborated } from "../../../../ir/types/elaborated.ts";
import { provide } from "../../../../passes/kit/context.ts";
import type { Pass } from "../../../../passes/kit/pass.ts";
import { Flags } from "../../../../passes/shared/services.ts";
import type { Witness } from "../../../../passes/warn/coverage/witnesses.ts";
import { Pipeline } from "../../../kit/pipeline.ts";
import { type Match, matches, moduleAround } from "./coverage-matches.ts";
import { argumentsOf, isInstance, run } from "./coverage-oracle.ts";

type Checker = Pass<Elaborated, Elaborated>;

const witness: z.ZodType<Witness> = z.lazy(() =>
  z.union([
    z.object({ kind: z.literal("named"), name: z.string(), args: z.array(witness) }),
    z.object({ kind: z.literal("literal"), text: z.string() }),
    z.object({ kind: z.literal("other"), than: z.array(z.string()) }),
  ]),
);

/** The data of the remark that goes with a warning of incompleteness. */
const remarkData = z.object({ unmatched: z.array(z.object({ witnesses: z.array(witness) })) });

export interface Verdict {
  readonly isIncomplete: boolean;
  readonly missing: readonly Witness[][];
  /** By line. */
  readonly redundant: readonly number[];
}

export function verdictOf(checker: Pass, match: Match): Verdict {
  const flags = { ...defaultOptions, warnings: new Set(["incomplete-patterns", "overlapping-patterns"]) };
  const { diagnostics, remarks } = Pipeline.of([checker])
    .replace(checker.name, checker)
    .run(moduleAround(match), {
      services: [provide(Flags, flags)],
      remarks: true,
    });
  return {
    isIncomplete: diagnostics.some(({ code }) => code === "incomplete-patterns"),
    missing: remarks.flatMap(
      ({ data }) => remarkData.safeParse(data).data?.unmatched.map(({ witnesses }) => witnesses) ?? [],
    ),
    redundant: diagnostics.filter(({ code }) => code === "overlapping-patterns").map(({ span }) => span?.line ?? 0),
  };
}

function chosenLines(match: Match): Set<number> {
  return new Set(argumentsOf(match).flatMap((args) => run(match, args).chosen));
}

/** A bang on an empty type always diverges. A checker may overlook that, and think that later clauses are tried. */
function mayForceEmptyType(match: Match): boolean {
  const text = JSON.stringify(match);
  return text.includes("M.Never") && text.includes("PBang");
}

export function coverageProperties(checker: Checker): Record<string, fc.IProperty<[Match]>> {
  return {
    "every reported missing pattern is really unmatched": fc.property(matches, (match) => {
      const { isIncomplete, missing } = verdictOf(checker, match);
      const isUnmatched = (witnesses: readonly Witness[]): boolean => {
        const instances = argumentsOf(match).filter((args) => witnesses.every((each, i) => isInstance(args[i], each)));
        const outcomes = new Set(instances.map((args) => run(match, args).outcome));
        return !outcomes.has("matches") && (outcomes.has("fails") || mayForceEmptyType(match));
      };
      return isIncomplete === missing.length > 0 && missing.every(isUnmatched);
    }),
    "no warning means no failure": fc.property(matches, (match) => {
      return (
        verdictOf(checker, match).isIncomplete ||
        argumentsOf(match).every((args) => run(match, args).outcome !== "fails")
      );
    }),
    "no reachable clause is called redundant": fc.property(matches, (match) => {
      const chosen = chosenLines(match);
      return verdictOf(checker, match).redundant.every((line) => !chosen.has(line));
    }),
    "every unreachable clause is called redundant": fc.property(matches, (match) => {
      const accounted = new Set([...chosenLines(match), ...verdictOf(checker, match).redundant]);
      return mayForceEmptyType(match) || match.clauses.every((_, i) => accounted.has(i + 1));
    }),
  };
}
