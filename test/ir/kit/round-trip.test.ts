import fc from "fast-check";
import {
  defineLanguage,
  jsonSchemaOf,
  printDump,
  printPretty,
  ReadError,
  readDump,
  ref,
  schemaOf,
  verify,
} from "lamina-nanopass";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { pipeline } from "../../../driver/haskell/pipeline.ts";
import { calculator } from "../../../examples/calculator/pipeline.ts";
import { arbitraryProgram, lenient } from "../../support/arbitrary-program.ts";

class EveryShape extends defineLanguage(
  "EveryShape",
  { entry: "Tree" },
  {
    Tree: {
      Leaf: { big: z.bigint(), flag: z.boolean(), maybe: z.boolean().optional(), flags: z.array(z.boolean()) },
      Branch: {
        rows: z.array(z.array(ref("Tree"))),
        pair: z.object({ key: z.string(), tree: ref("Tree").optional() }),
      },
    },
  },
) {}

const languages = [EveryShape, ...calculator.languages, ...pipeline.languages].map(lenient);

describe.each(languages.map((language) => [language.grammar.name, language]))("%s", (_, language) => {
  const programs = fc.sample(arbitraryProgram(language), { seed: 1, numRuns: 12 });

  test.each(["sexp", "json"])("reads back its %s, spans and all", (syntax) => {
    for (const program of programs) {
      const dump = { language, after: "some-pass#2", program };
      expect(readDump(printDump(dump, syntax), [language])).toEqual({ ...dump, checksum: expect.any(String) });
    }
  });

  test("has a schema, a JSON schema and a pretty form for any program", () => {
    expect(JSON.stringify(jsonSchemaOf(language))).toContain(`"const":"${programs[0].tag}"`);
    for (const program of programs) {
      expect(schemaOf(language).safeParse(program).error).toBeUndefined();
      expect(schemaOf(language).safeParse({ ...program, stray: 1 }).success).toBe(false);
      expect(printPretty(language, program)).toBeTypeOf("string");
    }
  });
});

test.each(["sexp", "json"])("a damaged %s dump is read or refused, and never crashes the reader", (syntax) => {
  const language = lenient(pipeline.language("Core"));
  const scraps = fc.constantFrom("", "(", ")", "[", "]", "{", "}", '"', ":", ",", "null", "\\", " 1 ");
  fc.assert(
    fc.property(arbitraryProgram(language), fc.nat(), fc.nat(12), scraps, (program, place, length, scrap) => {
      const text = printDump({ language, program }, syntax);
      const at = place % text.length;
      try {
        readDump(text.slice(0, at) + scrap + text.slice(at + length), [language]);
      } catch (thrown) {
        expect(thrown).toBeInstanceOf(ReadError);
      }
    }),
    { seed: 2, numRuns: 300 },
  );
});

test("verify and the whole schema agree on programs with one value changed", () => {
  const junk = fc.constantFrom(undefined, null, Number.NaN, 1.5, "int", true, [], [undefined], {}, { tag: "Var" });
  const objectsIn = (value) => (value instanceof Object ? [value, ...Object.values(value).flatMap(objectsIn)] : []);
  for (const language of [pipeline.language("Grouped"), calculator.language("Stack"), EveryShape].map(lenient)) {
    const verdicts = new Set();
    fc.assert(
      fc.property(arbitraryProgram(language), fc.nat(), fc.nat(), junk, (program, which, field, value) => {
        const objects = objectsIn(program);
        const owner = objects[which % objects.length];
        const keys = [...Object.keys(owner), Array.isArray(owner) ? owner.length : "stray"];
        owner[keys[field % keys.length]] = value;
        const isValid = schemaOf(language).safeParse(program).success;
        verdicts.add(isValid);
        expect(verify(language, program) === undefined).toBe(isValid);
      }),
      { seed: 4, numRuns: 400 },
    );
    expect(verdicts.size).toBe(2);
  }
});
