import {
  baseName,
  defineLanguage,
  definePass,
  definePipeline,
  defineService,
  defineTopDownPass,
  provide,
  readSexp,
  ref,
  runPass,
} from "lamina-nanopass";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { NoLogic, Surface } from "../../../examples/calculator/languages.ts";
import { parse } from "../../../examples/calculator/passes/parse.ts";
import { removeLogic } from "../../../examples/calculator/passes/remove-logic.ts";

const parsed = (text) => runPass(parse, { tag: "Text", text }).program;
const heading = { name: "mine", from: Surface, to: NoLogic, summary: "" };

test("new nodes take the span of the node that they replace, and untouched subtrees are shared", () => {
  const before = parsed("(+ (* 2 3)\n(not 1))");
  const after = runPass(removeLogic, before).program;
  expect(after.left).toBe(before.left);
  expect([after.right.span, after.right.yes.span]).toEqual([before.right.span, before.right.span]);
  expect(after.right.test.span).toEqual(before.right.operand.span);
});

describe("without TypeScript", () => {
  test("a forgotten form is refused when the pass is defined", () => {
    expect(() => definePass({ ...heading, cases: { And: ({ left }) => left } })).toThrow(
      "The pass mine needs a case for Not, which NoLogic removes or changes.",
    );
    expect(() => definePass({ ...heading, to: Surface, generate: false, cases: {} })).toThrow("switched off");
    expect(() => definePass({ ...heading, cases: { Nto: (node) => node } })).toThrow(
      "Nto, which is not a form of Surface",
    );
  });

  test("a rebuilt form is refused when the pass runs", () => {
    const pass = definePass({ ...heading, cases: { And: ({ left }) => left, Not: (node) => node } });
    expect(() => runPass(pass, parsed("(not 1)"))).toThrow(
      "the case for Not returned Not, which is not a form of NoLogic",
    );
  });
});

describe("definitions", () => {
  class Names extends defineLanguage(
    "Names",
    { entry: "File", definition: "Def" },
    { File: { File: { defs: z.array(ref("Def")) } }, Def: { Def: { name: z.string(), uses: z.array(z.string()) } } },
  ) {}
  const over = (Def, text, options) =>
    runPass(
      definePass({ name: "p", from: Names, to: Names, summary: "", cases: { Def } }),
      readSexp(Names, text),
      options,
    );

  test("each have their own fresh names, which avoid those already there", () => {
    const { program } = over(
      (def, { fresh }) => ({ ...def, uses: [fresh("x"), fresh("x~1")] }),
      "(File [(Def f [x~4]) (Def g [])])",
    );
    expect(program).toEqual(readSexp(Names, "(File [(Def f [x~5 x~6]) (Def g [x~1 x~2])])"));
  });

  test("share one supply of global names, which avoids those already there and all that `fresh` can give", () => {
    const lift = (def, { fresh, freshGlobal }) => [def, { ...def, name: freshGlobal("k"), uses: [fresh("k")] }];
    const { program } = over(lift, "(File [(Def f []) (Def k~g1 [])])");
    expect(program).toEqual(readSexp(Names, "(File [(Def f []) (Def k~g2 [k~1]) (Def k~g1 []) (Def k~g3 [k~1])])"));
    expect(baseName("k~g2")).toBe("k");
  });

  test("may become several or none", () => {
    const { program } = over(
      (def) => def.uses.map((name) => ({ ...def, name, uses: [] })),
      "(File [(Def f [a b]) (Def g [])])",
    );
    expect(program).toEqual(readSexp(Names, "(File [(Def a []) (Def b [])])"));
  });

  test("are the subjects of remarks, which are kept only on request", () => {
    const Word = defineService("word");
    const remarking = (def, context) => {
      context.remark(def, context.use(Word));
      return def;
    };
    const services = [provide(Word, "seen")];
    expect(over(remarking, "(File [(Def f [])])", { services, remarks: true }).remarks).toMatchObject([
      { subject: "f", message: "seen" },
    ]);
    expect(over(remarking, "(File [(Def f [])])", { services }).remarks).toEqual([]);
  });
});

describe("work that is saved", () => {
  const item = ref("Item");
  class Nested extends defineLanguage(
    "Nested",
    { entry: "File", definition: "Def" },
    {
      File: { File: { defs: z.array(ref("Def")) } },
      Def: { Def: { name: z.string(), item } },
      Item: { Box: { item }, Leaf: { note: z.string().optional() }, Rare: {} },
    },
  ) {}
  const same = { name: "p", from: Nested, to: Nested, summary: "" };
  const after = (passes, text) => definePipeline(passes).run(readSexp(Nested, text)).program;
  const looking = definePass({ ...same, cases: { Leaf: (leaf) => leaf } });
  const removing = definePass({ ...same, cases: { Rare: () => ({ tag: "Leaf" }) } });

  test("a form is still found below a case that did not look there", () => {
    const stopping = defineTopDownPass({ ...same, environment: () => undefined, cases: { Box: (box) => box } });
    expect(after([stopping, removing], "(File [(Def f (Box (Rare)))])").defs[0].item.item.tag).toBe("Leaf");
  });

  test("a form is found in a definition that gained it after it was looked through", () => {
    const adding = definePass({ ...same, cases: { Box: () => ({ tag: "Rare" }) } });
    const program = after([looking, removing, adding, removing], "(File [(Def f (Box (Leaf)))])");
    expect(program.defs[0].item.tag).toBe("Leaf");
  });

  describe("a pass that stands twice", () => {
    const renaming = definePass({ ...same, cases: { Def: (def) => (def.name === "g" ? { ...def, name: "h" } : def) } });
    const visits = (settings, work = (def) => def, options = {}) => {
      const seen = [];
      const Def = (def, context) => {
        seen.push(def.name);
        return work(def, context);
      };
      const pass = definePass({ ...same, ...settings, cases: { Def } });
      definePipeline([pass, renaming, pass, pass]).run(
        readSexp(Nested, "(File [(Def f (Leaf)) (Def g (Leaf))])"),
        options,
      );
      return seen.join("");
    };
    const boxing = (def) => ({ ...def, item: { tag: "Box", item: def.item } });

    test("is not shown what it left alone, if it is optional and nobody wants its remarks", () => {
      expect(visits({ optional: true })).toBe("fgh");
      expect(visits({})).toBe("fgfhfh");
      expect(visits({ optional: true }, undefined, { remarks: true })).toBe("fgfhfh");
    });

    test("is shown every definition of a changed program, if it looked beyond them", () => {
      expect(visits({ optional: true }, (def, { program }) => program && def)).toBe("fgfh");
    });

    test("is not shown what it made, if it is idempotent", () => {
      expect(visits({ optional: true }, boxing)).toBe("fgfhfh");
      expect(visits({ idempotent: true }, boxing)).toBe("fgh");
    });
  });

  test("a node is kept if its case rebuilds it, but not if the case drops a field, even an empty one", () => {
    const leaf = { tag: "Leaf", note: undefined };
    const through = (Leaf) =>
      runPass(definePass({ ...same, cases: { Leaf } }), { tag: "File", defs: [{ tag: "Def", name: "f", item: leaf }] })
        .program.defs[0].item;
    expect(through((old) => ({ ...old }))).toBe(leaf);
    expect(through(() => ({ tag: "Leaf" }))).toStrictEqual({ tag: "Leaf" });
  });
});
