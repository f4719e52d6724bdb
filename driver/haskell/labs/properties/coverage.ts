/** A coverage checker's warnings, held against running the match on every value. */
import fc from "fast-check";
import { displayName } from "../../../../ir/shared/names.ts";
import { Elaborated } from "../../../../ir/types/elaborated.ts";
import { rewrite } from "../../../../passes/kit/rewrite.ts";
import { printWitnesses } from "../../../../passes/warn/coverage/print-witnesses.ts";
import type { LabProperty } from "../../../tools/labs/property.ts";
import { type Match, matchOn } from "../support/coverage-matches.ts";
import { argumentsOf, isInstance, run, type Value } from "../support/coverage-oracle.ts";
import { type Verdict, verdictOf } from "../support/coverage-properties.ts";
import { columnTypes } from "../support/coverage-types.ts";

export const COVERAGE_ASPECTS = ["incomplete", "examples", "redundant"] as const;
type Aspect = (typeof COVERAGE_ASPECTS)[number];
type Trial = { readonly args: readonly Value[] } & ReturnType<typeof run>;

/** GADTs and empty types need a solver for types, which is too much for a lab. So are pattern guards. */
const PLAIN_TYPES = columnTypes.filter((type) => !/M\.(Tag|Never)/.test(JSON.stringify(type)));

function showValue(value: Value): string {
  if (!value) return "undefined";
  const name =
    /^\w/.test(value.name) || value.fields.length === 0
      ? displayName(value.name)
      : `(${value.name.replace(/[()]/g, "")})`;
  return value.fields.length === 0 ? name : `(${name} ${value.fields.map(showValue).join(" ")})`;
}

const showCall = ({ args }: Trial): string => `f ${args.map(showValue).join(" ")}`;

const JUDGES: Record<Aspect, (verdict: Verdict, trials: readonly Trial[], match: Match) => string | undefined> = {
  incomplete({ isIncomplete }, trials) {
    const failing = trials.findLast(({ outcome }) => outcome === "fails");
    if (failing && !isIncomplete) return `There is no warning, but ${showCall(failing)} can fail to match.`;
    return !failing && isIncomplete ? "There is a warning of incomplete patterns, but no call can fail." : undefined;
  },
  examples({ missing }, trials) {
    if (missing.length === 0 && trials.some(({ outcome }) => outcome === "fails")) {
      return "The match can fail, but no remark gives an example.";
    }
    for (const example of missing) {
      const instances = trials.filter(
        ({ args }) => example.length === args.length && example.every((each, i) => isInstance(args[i], each)),
      );
      const matched = instances.findLast(({ outcome }) => outcome === "matches");
      const claim = `The example ${printWitnesses(example)} is given as unmatched`;
      if (matched) return `${claim}, but ${showCall(matched)} matches clause ${matched.chosen.at(-1)}.`;
      if (!instances.some(({ outcome }) => outcome === "fails")) return `${claim}, but no failing call has that shape.`;
    }
    return undefined;
  },
  redundant({ redundant }, trials, { clauses }) {
    for (let line = 1; line <= clauses.length; line++) {
      const reaching = trials.findLast(({ chosen }) => chosen.includes(line));
      if (reaching && redundant.includes(line))
        return `Clause ${line} is called redundant, but ${showCall(reaching)} can choose it.`;
      if (!reaching && !redundant.includes(line))
        return `Clause ${line} can never be chosen, but there is no warning at it.`;
    }
    return undefined;
  },
};

export function coverage({ aspect, guards }: { aspect: Aspect; guards: boolean }): LabProperty<Match> {
  const simplified = (match: Match): Match => ({
    ...match,
    clauses: match.clauses.map((clause) =>
      rewrite(Elaborated, clause, {
        Alternative: (each) => ({ ...each, guards: each.guards.filter(({ tag }) => guards && tag === "Test") }),
      }),
    ),
  });
  return {
    inputs: fc
      .array(fc.constantFrom(...PLAIN_TYPES), { minLength: 1, maxLength: 2 })
      .chain(matchOn)
      .map(simplified),
    focus: "M.f",
    judge(match, { pass }) {
      const trials = argumentsOf(match).map((args) => ({ args, ...run(match, args) }));
      return JUDGES[aspect](verdictOf(pass, structuredClone(match)), trials, match);
    },
  };
}
