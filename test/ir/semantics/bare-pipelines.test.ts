import { definePass, definePipeline, provide } from "lamina-nanopass";
import { Core, Saturated } from "lamina-nanopass/haskell";
import { goldenSubject } from "lamina-nanopass/testing";
import { expect, test } from "vitest";
import { printSexp } from "../../../ir/kit/text/print-sexp.ts";
import { Imports } from "../../../ir/shared/interface.ts";
import { lastStageOf } from "./support.ts";

const pass = (name, from, to, cases = {}) => definePass({ name, from, to, summary: "", cases });
const { program, services } = lastStageOf("main = putChar 'a'", "erase-boxes");
const golden = { pass: "first", flags: [], input: { kind: "sexp", text: printSexp(Core, program) } };

test("without the library, a golden on Core expects no Prints, and runs no pass but its own", () => {
  const crashing = pass("second", Core, Saturated, { Var: () => null.name });
  for (const later of [[], [crashing]]) {
    const { after, prints } = goldenSubject(definePipeline([pass("first", Core, Core), ...later])).trial(golden);
    expect({ language: after.language, prints }).toEqual({ language: Core, prints: undefined });
  }
});

test("nor does it if the program cannot be run with the imports that it is given", () => {
  const subject = goldenSubject(definePipeline([pass("first", Core, Core)]), {
    services: [provide(Imports, Imports.fallback())],
  });
  expect(subject.trial(golden).prints).toBeUndefined();
});

test("a language made from Core may have an interpreter with results of its own kind", () => {
  class Counted extends Core.extend("Counted", {}) {
    static interpreter = ({ decls }) => decls.length;
  }
  const { unchecked } = definePipeline([pass("count", Core, Counted)]).run(program, { compare: true, services });
  expect(unchecked).toMatchObject([{ step: "count", reason: expect.stringContaining("different kinds of result") }]);
});
