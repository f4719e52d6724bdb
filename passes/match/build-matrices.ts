/**
 * Functions, lambdas and `case` all become one thing: a matrix, with a column for each value under examination and
 * a row for each clause. Those values get names, because a match may look at one many times but must compute it once.
 *
 * A matrix that runs out of rows only fails, as a guard does. The error that the user sees is its last alternative.
 */

import type { Node } from "../../ir/kit/node.ts";
import { Matrices } from "../../ir/match/matrices.ts";
import { NoSynonyms } from "../../ir/records/no-synonyms.ts";
import { evaluate, firstOf, lambda, nameValue, variable } from "../../ir/shared/core/build.ts";
import { nonExhaustive } from "../../ir/shared/failures.ts";
import { Prim } from "../../ir/shared/known-names.ts";
import { Placeholder } from "../../ir/shared/made-up-names.ts";
import { splitTypeApp } from "../../ir/shared/types.ts";
import type { Elaborated } from "../../ir/types/elaborated.ts";
import { definePass } from "../kit/pass.ts";

export const buildMatrices = definePass({
  name: "build-matrices",
  from: NoSynonyms,
  to: Matrices,
  summary: "Names the values that each match examines, and writes out the error for when no clause fits.",
  rule: "case e of rows  ⇒  let v = e in try (match v rows) else patternMatchFail …",
  cases: {
    Clauses: ({ site, types, clauses, span }, { fresh, program }) => {
      const subjects = types.map(() => fresh(Placeholder.argument));
      const error = nonExhaustive(program.file, span, describe(site));
      const [only] = subjects;
      if (clauses.length === 0 && only) return lambda(subjects, evaluate(fresh("wild"), variable(only), error));
      const body = firstOf([{ tag: "Matrix", subjects, rows: clauses } as const, error]);
      const last = types.at(-1);
      return lambda(subjects, body, last !== undefined && splitTypeApp(last).name === Prim.World);
    },
    Match: ({ site, scrutinee, type, clauses, span }, { fresh, program }) => {
      const subject = fresh(Placeholder.value);
      const error = nonExhaustive(program.file, span, describe(site));
      // An empty case has no pattern to force its scrutinee, yet it does force it.
      if (clauses.length === 0) return evaluate(subject, scrutinee, error);
      const matrix = { tag: "Matrix", subjects: [subject], rows: clauses } as const;
      return nameValue(subject, type, scrutinee, firstOf([matrix, error]));
    },
  },
});

function describe({ kind, name }: Node<Elaborated, "Match">["site"]): string {
  switch (kind) {
    case "function":
      return `patterns in function ${name}`;
    case "lambda":
      return "patterns in lambda";
    case "multi-way-if":
      return "guards in multi-way if";
    case "pattern-binding":
      return "guards in ";
    default:
      return "patterns in case";
  }
}
