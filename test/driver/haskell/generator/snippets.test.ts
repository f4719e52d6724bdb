import { expect, test } from "vitest";
import { hs, items } from "../../../../driver/haskell/generator/code.ts";
import { Dice } from "../../../../driver/haskell/generator/dice.ts";
import { Draft } from "../../../../driver/haskell/generator/draft.ts";
import { allForms } from "../../../../driver/haskell/generator/forms/index.ts";
import { printModule } from "../../../../driver/haskell/generator/print.ts";
import { readSnippet } from "../../../../driver/haskell/generator/snippets/snippet.ts";
import { syntaxSnippets } from "../../../../driver/haskell/generator/snippets/syntax.ts";
import { typeSnippets } from "../../../../driver/haskell/generator/snippets/types.ts";
import { pipeline } from "../../../../driver/haskell/pipeline.ts";
import { compile } from "../../../support/in-process.ts";

function errorsOf(snippet, reading, steps) {
  const draft = new Draft(new Dice({ nextInt: (low) => low }), allForms, () => 1);
  const observations = [hs`putStrLn ${readSnippet(draft, snippet, reading)}`];
  const source = printModule({ declarations: items(...draft.declarations), observations });
  return compile(source, { steps, optimise: false }).errors.map(({ message }) => message);
}

test.each([...syntaxSnippets, ...typeSnippets])(
  "only $pass reports slip %#, and nothing its right reading",
  (snippet) => {
    const earlier = pipeline.while(({ name }) => name !== snippet.pass);
    expect(errorsOf(snippet, "wrong", earlier)).toEqual([]);
    expect(errorsOf(snippet, "wrong", pipeline.until(snippet.pass))).not.toEqual([]);
    expect(
      errorsOf(
        snippet,
        "right",
        pipeline.while(({ stage }) => stage !== "optimise"),
      ),
    ).toEqual([]);
  },
);
