import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { pipeline } from "../../driver/haskell/pipeline.ts";
import { defineLanguage } from "../../ir/kit/language.ts";
import { isEdited, printDump, readDump } from "../../ir/kit/text/dump.ts";
import { departures, fingerprints, recordFile } from "./grammars.ts";

test("no grammar has changed without a new version and a migration", () => {
  expect(departures(JSON.parse(readFileSync(recordFile, "utf8")), pipeline.languages)).toEqual([]);
});

const shapes = (fields) => defineLanguage("Shapes", { entry: "Shape" }, { Shape: { Box: fields } });
class First extends shapes({ side: z.number() }) {}
class Second extends shapes({ width: z.number(), height: z.number() }) {
  static override version = 2;
  static override migration = { from: First, upgrade: ({ side }) => ({ tag: "Box", width: side, height: side }) };
}
class Third extends shapes({ area: z.number() }) {
  static override version = 3;
  static override migration = { from: Second, upgrade: (box) => ({ tag: "Box", area: box.width * box.height }) };
}

test("the record notices a changed grammar, a missing migration and a new version", () => {
  class Unmigrated extends shapes({ area: z.number() }) {
    static override version = 2;
  }
  const record = fingerprints([First]);
  expect(departures(record, [shapes({ side: z.string() })])).toEqual([expect.stringMatching(/@1 has changed/)]);
  expect(departures(record, [Unmigrated])).toContainEqual(expect.stringMatching(/@1 can no longer be read/));
  expect(departures(record, [Second])).toEqual([expect.stringMatching(/@2 is new/)]);
});

describe.each(["sexp", "json"] as const)("a %s dump", (syntax) => {
  const old = printDump({ language: First, after: "draw", program: { tag: "Box", side: 3 } }, syntax);

  test("goes through each migration in turn", () => {
    const dump = readDump(old, [Third]);
    expect(dump).toMatchObject({ language: Third, after: "draw", program: { tag: "Box", area: 9 } });
    expect(isEdited(dump)).toBe(false);
  });

  test("that was edited still counts as edited", () => {
    expect(isEdited(readDump(old.replace(/(Box|"side":) 3/, "$1 4"), [Third]))).toBe(true);
  });

  test("is verified after its migration", () => {
    class Careless extends shapes({ area: z.number() }) {
      static override version = 2;
      static override migration = { from: First, upgrade: (box) => box };
    }
    expect(() => readDump(old, [Careless])).toThrow(/Brought up to version 2/);
  });

  test("of a later version is refused by name", () => {
    const later = printDump({ language: Third, program: { tag: "Box", area: 9 } }, syntax);
    expect(() => readDump(later, [Second])).toThrow(/version 3 of Shapes, but this release has version 2/);
  });
});
