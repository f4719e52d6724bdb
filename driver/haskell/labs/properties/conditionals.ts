/** Nested conditionals, compiled from source, pick the right branch and evaluate nothing else. */
import fc from "fast-check";
import { Joined } from "../../../../ir/match/joined.ts";
import { groupedSemantics } from "../../../../ir/match/semantics/grouped.ts";
import { Prim } from "../../../../ir/shared/known-names.ts";
import type { Lazy } from "../../../../lib/runtime/kit/heap.ts";
import { programOf } from "../../../kit/untyped.ts";
import type { LabProperty } from "../../../tools/labs/property.ts";
import { compareOn, describeDisagreement } from "../support/match-agreement.ts";
import { TYPES } from "../support/match-world.ts";
import { asData, type PartialValue } from "../support/partial-values.ts";
import { runnerOf } from "../support/run-in-world.ts";
import { untilJoined } from "./matches.ts";

/** A number is the parameter in that place. */
type Term = number | readonly [condition: Term, yes: Term, no: Term];

const PARAMETERS = ["a", "b", "c"];
const TRUTHS = [Prim.True, Prim.False].map((name): PartialValue => ({ name, fields: [] }));
const CALLS = TRUTHS.flatMap((a) => TRUTHS.flatMap((b) => TRUTHS.map((c) => [a, b, c])));

function ifs(depth: number): fc.Arbitrary<Term> {
  const parameter = fc.nat(PARAMETERS.length - 1);
  const part = depth === 0 ? parameter : fc.oneof({ withCrossShrink: true }, parameter, ifs(depth - 1));
  return fc.tuple(part, part, part);
}

function written(term: Term): string {
  if (typeof term === "number") return PARAMETERS[term] ?? "";
  return `(if ${written(term[0])} then ${written(term[1])} else ${written(term[2])})`;
}

function meaning(term: Term, args: readonly Lazy[]): Lazy {
  if (typeof term === "number") return args[term];
  return meaning(asData(meaning(term[0], args)).builtBy === Prim.True ? term[1] : term[2], args);
}

export function conditionals(): LabProperty<Term> {
  return {
    inputs: ifs(2),
    judge(term, bench) {
      const source = `module M where\nsubject :: Bool -> Bool -> Bool -> Bool\nsubject a b c = ${written(term)}`;
      const module = programOf(Joined, bench.compile(source, [], untilJoined(bench.pipeline)));
      const subject = runnerOf("M.subject", [...TYPES, ...module.decls], groupedSemantics);
      const found = compareOn(CALLS, (args) => meaning(term, args), subject);
      return found && describeDisagreement(found);
    },
  };
}
