import { describe, expect, test } from "vitest";
import { haskell } from "../../../driver/haskell/compiler.ts";
import { compileSource } from "../../../driver/tools/scripts.ts";
import { contrast } from "../../../ir/kit/meaning.ts";
import { definePass } from "../../../passes/kit/pass.ts";
import { rewrite } from "../../../passes/kit/rewrite.ts";
import { lastStageOf } from "./support.ts";

const int = (value) => ({ tag: "Lit", kind: "int", value: String(value) });
const variable = (name) => ({ tag: "Var", name });
const suspended = (expr) => ({ tag: "Let", binding: { tag: "Bind", name: "t", rhs: expr }, body: variable("t") });

function comparing(text, at, casesFor, level = "-O0") {
  const { to } = haskell.pipeline.step(at).pass;
  const pass = definePass({ name: "guilty", from: to, to, summary: "", cases: casesFor(to) });
  const edits = [{ how: "insertAfter", at, pass }];
  return () => compileSource(haskell, text, { flags: [level], edits, compare: true, until: "guilty" });
}

const FIB = "fib :: Int -> Int\nfib n = if n < 2 then n else fib (n - 1) + fib (n - 2)\n";
const copyingLets = (language) => ({
  Let: (node) =>
    node.binding.name === "shared"
      ? rewrite(language, node.body, { Var: (use) => (use.name === "shared" ? node.binding.rhs : use) })
      : node,
});

describe("comparing names a pass that", () => {
  test.each([
    [
      "rounds div towards zero",
      "{-# NOINLINE f #-}\nf :: Int -> Int\nf n = n `div` 3\nmain = print (f (-7))",
      "saturate-calls",
      () => ({ Prim: (node) => (node.name === "intDiv" ? { ...node, name: "intQuot" } : node) }),
      /changed the program's result from .*"-3\\n".* to .*"-2\\n"/,
      "-O1",
    ],
    [
      "reverses a loop's arguments",
      "go :: [Int] -> [Int] -> [Int]\ngo [] ys = ys\ngo (x : xs) ys = go xs (x : ys)\nmain = print (go [1] [])",
      "loopify",
      () => ({ Repeat: (node) => ({ ...node, args: node.args.toReversed() }) }),
      /gave a program that does not end/,
    ],
    [
      "makes a let strict",
      "main = let x = undefined :: Int in print (const 1 x)",
      "erase-boxes",
      () => ({
        Let: ({ binding, body }) => ({
          tag: "Case",
          scrutinee: binding.rhs,
          binder: binding.name,
          alts: [],
          fallback: body,
        }),
      }),
      /changed the program's result .*undefined/,
    ],
    [
      "tries the last row first",
      "f :: Int -> Char\nf 0 = 'a'\nf _ = 'b'\nmain = putChar (f 0)",
      "tidy-patterns",
      () => ({ Matrix: (node) => ({ ...node, rows: node.rows.toReversed() }) }),
      /from .*"a".* to .*"b"/,
    ],
    [
      "forgets that a field is strict",
      "data T = T !Int\nmain = case T undefined of T _ -> putChar 'a'",
      "unbox-strict-fields",
      () => ({ Field: (node) => ({ ...node, chosen: "lazy" }) }),
      /from .*undefined.* to .*"a"/,
    ],
    [
      "copies a let in a match language",
      `${FIB}main = let shared = fib 5 in print (shared + shared)`,
      "nest-bindings",
      copyingLets,
      /repeats work that its input shared: Main.fib is called 30 times, not 15/,
    ],
    [
      "copies a let whose work is all the library's",
      "main = let shared = length (show (2 ^ 20)) in print (shared + shared)",
      "erase-boxes",
      copyingLets,
      /repeats work that its input shared: .*Lamina\./,
    ],
  ])("%s", (_, text, at, casesFor, complaint, level = "-O0") => {
    expect(comparing(text, at, casesFor, level)).toThrow(new RegExp(`The pass guilty .*${complaint.source}`));
  });
});

describe("an ill-shaped program stops with a sentence", () => {
  const PROGRAM = `data T = A Int | B ![Int] deriving Show
{-# NOINLINE f #-}
f :: [Int] -> Int -> T
f xs n = case xs of { [] -> A n; y : _ -> if y + 1 > n then B xs else A y }
main = print (f [7] 2)`;
  const stage = lastStageOf(PROGRAM, "analyse-demand", { flags: ["-O1"] });
  const onList = (scrutinee) => ({
    Case: (node) => (node.alts.some(({ name }) => name === ":") ? { ...node, scrutinee } : node),
  });

  test("but not before it is spoilt", () => {
    expect(stage.run().value.stdout).toBe("B [7]\n");
  });

  test.each([
    ["a case on a list met the number 1", onList(int(1))],
    ["a case on a list met a function", onList(variable("Main.f"))],
    ["a case on a list met a tuple (,)", onList({ tag: "Build", name: "(,)", args: [int(1), int(2)] })],
    [
      "a case has no alternative for a list",
      { Case: (node) => ({ ...node, alts: node.alts.filter(({ name }) => name !== ":") }) },
    ],
    ["a case on a number met a function", { Prim: (node) => (node.effect ? node : variable("Main.f")) }],
    [
      "the primitive intAdd met a thunk",
      { Prim: (node) => (node.name === "intAdd" ? { ...node, args: node.args.map(suspended) } : node) },
    ],
    [
      "the primitive intAdd met a function",
      { Prim: (node) => (node.name === "intAdd" ? { ...node, args: [int(1), variable("Main.f")] } : node) },
    ],
    [
      "a strict field of B met a thunk",
      { Build: (node) => (node.name === "Main.B" ? { ...node, args: node.args.map(suspended) } : node) },
    ],
    ["a call met the number 3, which is no function", { Var: (node) => (node.name === "Main.f" ? int(3) : node) }],
    ["Main.g is not in scope", { Var: (node) => (node.name === "Main.f" ? variable("Main.g") : node) }],
    [
      "the unlifted parameter x met a thunk",
      onList({
        tag: "App",
        fn: { tag: "Lambda", params: ["x"], unlifted: ["x"], body: variable("x") },
        args: [suspended(int(0))],
      }),
    ],
  ])("%s", (message, cases) => {
    const spoilt = stage.run(rewrite(stage.language, stage.program, cases));
    expect(spoilt).toMatchObject({ kind: "stuck", message });
    expect(contrast(stage.run(), spoilt).kind).toBe("different");
    // A pass is not to blame for what it makes of one.
    expect(contrast(spoilt, stage.run()).kind).toBe("unchecked");
  });
});

test.each([
  ["module M where\nx = 'a'", "no main"],
  ['foreign import javascript "Math.abs" f :: Double -> Double\nmain = print (f 1)', "[fF]oreign"],
  ['main = writeFile "never.txt" ""', "reaches the world outside it, through openChannel"],
  ["main = print (foldr (+) 0 [1 .. 10 ^ 7 :: Int])", "recurses too deeply"],
])("%j is unchecked: it neither agrees nor is accused", (text, reason) => {
  const { unchecked } = compileSource(haskell, text, { flags: ["-O0"], compare: true, until: "lower-guards" });
  expect(unchecked).toContainEqual({
    step: "build-matrices",
    language: "Matrices",
    reason: expect.stringMatching(reason),
  });
  const meaning = lastStageOf(text, "loopify").run();
  expect(meaning).toMatchObject({ kind: "unchecked", message: expect.stringMatching(reason) });
  expect(contrast(meaning, meaning).kind).toBe("unchecked");
});

test("fuel runs out in the library's code too", () => {
  expect(lastStageOf("main = print (length (repeat ()))", "erase-boxes", { fuel: 5000 }).run().kind).toBe("endless");
});

describe("the order of evaluation is no part of a meaning", () => {
  const HEAD =
    'import Control.Exception\nimport Debug.Trace\nshown (ErrorCall s) = putStr s\nhidden (ErrorCall _) = putStr "!"\nmain = ';
  const meaningOf = (main) => lastStageOf(HEAD + main, "erase-boxes").run();

  test.each([
    ['print (error "a" + error "b")', 'print (error "b" + error "a")', "same"],
    ['error "a" `catch` shown', 'error "b" `catch` shown', "unchecked"],
    ['throwIO (ErrorCall "a") `catch` shown', 'throwIO (ErrorCall "b") `catch` shown', "different"],
    ['(error "a" `catch` hidden) >> print 1', '(error "a" `catch` hidden) >> print 2', "different"],
    ['print 1 >> error "a"', 'error "b"', "different"],
    ['print (trace "a" 1 + trace "b" 1)', 'print (trace "b" 1 + trace "a" 1)', "unchecked"],
  ])("%s and %s are: %s", (before, after, kind) => {
    expect(contrast(meaningOf(before), meaningOf(after)).kind).toBe(kind);
  });
});

test("copying what is cheap, or turning a pattern into a call of the library, repeats no work", () => {
  // Catching compares the names of types with the function that a string pattern becomes.
  const text = `import Control.Exception
pick :: Bool -> Int -> Int
pick b = case b of { True -> \\x -> x + 1; False -> \\x -> x }
word "one" = 1
word _ = 0
main = do
  throwIO Overflow \`catch\` \\e -> print (e :: ArithException)
  print (sum (map (pick ("ab" == "ab")) [1 .. 20]), map word ["one", "two"])`;
  const { unchecked } = compileSource(haskell, text, { compare: true, until: "bounce-tail-calls" });
  expect(unchecked.filter(({ reason }) => !reason.includes("has no interpreter"))).toEqual([]);
});
