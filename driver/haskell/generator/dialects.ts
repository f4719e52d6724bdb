/** Choices that affect a whole file. Every form is well typed under any mix of them. */
import { type Code, extension, header, imports, optional } from "./code.ts";
import type { Draft } from "./draft.ts";
import { type Leanable, wordsOf } from "./form.ts";
import type { Relevance } from "./leaning.ts";

interface Dialect extends Leanable {
  readonly code: Code;
}

/** The weight is the percentage of programs that have it. */
function dialect(weight: number, topics: string, code: Code): Dialect {
  return { weight, topics: wordsOf(topics), code };
}

export const dialects: readonly Dialect[] = [
  dialect(1, "blank-preamble", header("first-line", "#!/usr/bin/env runghc")),
  dialect(1, "unlit", header("literate", "Only the marked lines are code.")),
  dialect(4, "resolve-exports drop-unused-definitions", header("module", "module Main (main) where")),
  dialect(2, "import-prelude resolve-imports", imports("Prelude hiding (lex)")),
  dialect(4, "unrestrict-pattern-bindings infer-types", extension("NoMonomorphismRestriction")),
  dialect(3, "Text tidy-literals lower-literals", extension("OverloadedStrings")),
  dialect(3, "lex Negate", extension("NegativeLiterals")),
  dialect(10, "warn check-coverage read-pragmas", header("option", "-Wall")),
  dialect(5, "constructors", header("option", "-funbox-strict-fields")),
  dialect(3, "Default infer-types", "default (Int, Double)"),
  dialect(10, "Signature", "main :: IO ()"),
];

export function someDialects({ dice, hasStrictData }: Draft, relevance: Relevance): Code[] {
  const chosen = dialects
    .filter((each) => dice.chance(each.weight / 100 + 0.7 * relevance(each)))
    .map(({ code }) => code);
  return [...chosen, ...(hasStrictData ? [extension("StrictData")] : [])].map((code) => optional(code));
}
