/** Each mistake is planted in the output of one pass, and verifying must name that pass and the cause. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { pipeline } from "../../driver/haskell/pipeline.ts";
import { defineWholePass, rewrite } from "../../index.ts";
import { compile } from "../support/in-process.ts";

const sample = { file: "Main.hs", text: readFileSync(new URL("sample.hs", import.meta.url), "utf8") };

function spoilt(step, cases) {
  const right = pipeline.step(step).pass;
  const run = (_, context) => rewrite(right.to, right.transform(context), cases);
  return pipeline.replace(step, defineWholePass({ ...right, run }));
}

const when = (applies, change) => (node) => (applies(node) ? { ...node, ...change(node) } : node);
const always = (change) => when(() => true, change);
const named = (name) => (node) => node.name === name;
const dropLast = (field) => (node) => ({ [field]: node[field].slice(0, -1) });
const hasSeveral = (field) => (node) => node[field].length > 1;
const dropAlternative = when((node) => node.alts.length === 2 && !node.fallback, dropLast("alts"));
const isBang = (node) => node.alts.length === 0 && node.fallback;
const lazily = (node) =>
  isBang(node)
    ? { tag: "Let", binding: { tag: "Bind", name: node.binder, rhs: node.scrutinee }, body: node.fallback }
    : node;
const isLocal = (node) => !node.name.includes(".");

const mistakes = [
  ["build-matrices", { PCon: when(named("Main.Node"), dropLast("args")) }, /3 fields for Main.Node, not 2/],
  ["lower-guards", { Row: when(hasSeveral("patterns"), dropLast("patterns")) }, /one pattern for each subject/],
  ["match-constructors", { Case: dropAlternative }, /a fallback for Main.Node/],
  [
    "match-literals",
    {
      Case: when(
        (node) => node.alts[0]?.tag === "LitAlt",
        () => ({ fallback: undefined }),
      ),
    },
    /the other values/,
  ],
  [
    "expand-lists",
    { ConAlt: when(named("Lamina.Base.Just"), (n) => ({ fields: [...n.fields, "extra"] })) },
    /1 fields for .*Just/,
  ],
  ["expand-seq", { Case: dropAlternative }, /a fallback/],
  ["make-wrappers", { Case: lazily }, /evaluated value for a strict field of Main.Range/],
  ["saturate-constructors", { Build: when(named(":"), dropLast("args")) }, /2 fields for :, not 1/],
  [
    "erase-boxes",
    { Lit: (lit) => (lit.kind === "int" ? { tag: "Build", name: "Lamina.Prim.I#", args: [lit] } : lit) },
    /a box/,
  ],
  ["merge-cases", { Build: when(named("Main.Node"), dropLast("args")) }, /3 fields for Main.Node/],
  [
    "merge-cases",
    { Build: when(named("Main.Leaf"), () => ({ name: "Lamina.Base.Leaf" })) },
    /a constructor that exists/,
  ],
  ["merge-cases", { Case: dropAlternative }, /a fallback for/],
  [
    "merge-cases",
    {
      Case: when(hasSeveral("alts"), (n) => ({
        alts: [
          n.alts[0],
          {
            tag: "LitAlt",
            kind: "int",
            value: "1",
            body: n.alts[0].body.tag === "Var" ? n.alts[0].body : { tag: "Build", name: "[]", args: [] },
          },
        ],
      })),
    },
    /alternatives of one type/,
  ],
  ["merge-cases", { Prim: when(hasSeveral("args"), dropLast("args")) }, /2 operands for \w+, not 1/],
  [
    "merge-cases",
    {
      Prim: when(
        (node) => !node.effect,
        () => ({ effect: true }),
      ),
    },
    /as a pure primitive/,
  ],
  ["merge-cases", { Prim: always(() => ({ name: "intPlus" })) }, /a primitive that the runtime has/],
  ["merge-cases", { Case: lazily }, /an evaluated (operand|value|argument)/],
  [
    "fold-constants",
    {
      Lit: when(
        (lit) => lit.kind === "int",
        (lit) => ({ value: `${lit.value}.5` }),
      ),
    },
    /a well-written int/,
  ],
  [
    "share-failures",
    { Jump: always((node) => ({ args: [...node.args, { tag: "Var", name: "Main.main" }] })) },
    /saturated jump/,
  ],
  ["analyse-occurrences", { Bind: when(isLocal, () => ({ occurs: "once" })) }, /which is marked once/],
  ["analyse-occurrences", { Bind: when(isLocal, () => ({ occurs: "dead" })) }, /which is marked dead/],
  ["analyse-occurrences", { Join: always(() => ({ occurs: "once" })) }, /which is marked once/],
  [
    "analyse-calls",
    { Bind: when(named("Main.twice"), () => ({ calls: [{ args: 1, once: true }] })) },
    /calls argument 1/,
  ],
  [
    "analyse-demand",
    {
      Bind: when(
        (n) => n.strictIn,
        (n) => ({ strictIn: n.strictIn.map(() => true) }),
      ),
    },
    /sure to evaluate argument/,
  ],
  ["analyse-demand", { Bind: when(isLocal, () => ({ demanded: true })) }, /a let that is sure to be evaluated/],
  ["analyse-demand", { Bind: when(named("Main.total"), () => ({ diverges: true })) }, /never returns/],
  ["analyse-demand", { Build: when(named(":"), () => ({ demanded: [false, true] })) }, /marked demanded/],
  [
    "worker-wrapper",
    {
      Bind: when(
        (n) => n.inline === "compulsory" && n.strictIn,
        (n) => ({ rhs: { ...n.rhs, body: lazily(n.rhs.body) } }),
      ),
    },
    /the unlifted parameter/,
  ],
  ["convert-closures", { Call: when(hasSeveral("args"), dropLast("args")) }, /\d arguments for/],
  ["convert-closures", { Closure: always((node) => ({ captured: node.captured.toReversed() })) }, /what .* captures/],
  ["convert-closures", { Closure: always((node) => ({ captured: node.captured.slice(0, 1) })) }, /what .* captures/],
  [
    "convert-closures",
    {
      Closure: when(
        (node) => node.arity > 0,
        (node) => ({ arity: node.arity + 1 }),
      ),
    },
    /the arity of/,
  ],
  ["convert-closures", { Procedure: always((node) => ({ unlifted: [...node.captured, ...node.params] })) }, /unlifted/],
  ["loopify", { Repeat: always(dropLast("args")) }, /values to repeat/],
  [
    "to-javascript",
    { Call: when((node) => node.fn.tag === "Global" && node.args.length > 1, dropLast("args")) },
    /\d arguments for/,
  ],
  ["to-javascript", { If: always(dropLast("body")) }, /a block that ends with/],
  ["to-javascript", { Operation: when(hasSeveral("args"), dropLast("args")) }, /2 arguments for/],
  [
    "clear-dead-variables",
    {
      Function: when(
        (node) => node.params.length > 0,
        (node) => ({ body: [{ tag: "Clear", names: node.params }, ...node.body] }),
      ),
    },
    /not cleared since/,
  ],
] as const;

test.each(mistakes)("a wrong %s is named (%#)", (step, cases, cause) => {
  const compiling = () => compile(sample, { steps: spoilt(step, cases), verify: true });
  expect(compiling).toThrow(new RegExp(`The pass ${step}(#\\d+)? gave`));
  expect(compiling).toThrow(cause);
});

test("the built-in passes draw no complaint", () => {
  expect(compile(sample, { verify: true }).program).toBeDefined();
});

test("a case may leave out constructors if it says why", () => {
  const isOnJust = (node) => node.alts[0]?.name === "Lamina.Base.Just" && node.fallback;
  const without = (excluded) =>
    spoilt("merge-cases#1", { Case: when(isOnJust, () => ({ fallback: undefined, excluded })) });
  expect(() => compile(sample, { steps: without(undefined), verify: true })).toThrow(
    /a fallback for Lamina.Base.Nothing/,
  );
  expect(compile(sample, { steps: without("every caller passes a Just"), verify: true }).program).toBeDefined();
  // Without --verify, a pass of the user's is held only to what is certain.
  expect(compile(sample, { steps: without(undefined) }).program).toBeDefined();
});
