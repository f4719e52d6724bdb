import { describe, expect, test } from "vitest";
import { folderWith, lamina } from "../../support/lamina.ts";

async function check(source: string) {
  const { stdout } = await lamina(["check", "M.hs", "--json"], folderWith({ "M.hs": source }));
  return JSON.parse(stdout) as { code: string; line: number; message: string }[];
}

const withExtension = (extension: string, source: string) => `{-# LANGUAGE ${extension} #-}\n${source}`;

describe("syntax that an extension allows", () => {
  test.each([
    ["BlockArguments", "x = id do 1"],
    ["DataKinds", 'import Data.Proxy\nx = Proxy :: Proxy "a"'],
    ["DatatypeContexts", "data Eq a => T a = T a"],
    ["DuplicateRecordFields", "data A = A {x :: Int}\ndata B = B {x :: Int}"],
    ["FunctionalDependencies", "class C a b | a -> b"],
    ["GADTs", "f :: a ~ Int => a -> Int\nf x = x"],
    ["LambdaCase", "f = \\case () -> ()"],
    ["MagicHash", "f x# = x#"],
    ["MultiWayIf", "x = if | True -> ()"],
    ["NamedFieldPuns", "data A = A {x :: Int}\nf A {x} = x"],
    ["NPlusKPatterns", "f (n + 1) = n"],
    ["OverloadedRecordUpdate", "data A = A {a :: A, b :: Int}\nf :: A -> A\nf r = r {a.b = 1}"],
    ["PatternSynonyms", "pattern P x <- Just x"],
    ["RecordWildCards", "data A = A {x :: Int}\nf A {..} = x"],
    ["StrictData", "data A = A ~Int"],
    ["UnboxedTuples", "f x = (# x, x #)"],
    ["UnicodeSyntax", "f ∷ Int → Int\nf x = x"],
    ["ViewPatterns", "f (not -> True) = ()"],
  ])("%s is named when it is off, and works when it is on", async (extension, source) => {
    expect((await check(source))[0]?.message).toContain(`LANGUAGE ${extension}`);
    expect(await check(withExtension(extension, source))).toEqual([]);
  });

  test.each([
    ["BangPatterns", "f !x = x"],
    ["DeriveFunctor", "data T a = T a deriving Functor"],
    ["NumericUnderscores", "x = 1_000"],
    ["TupleSections", "f = (, ())"],
    ["TypeApplications", "f = id @Int"],
  ])("%s is on until it is switched off", async (extension, source) => {
    expect(await check(source)).toEqual([]);
    expect((await check(withExtension(`No${extension}`, source)))[0]?.message).toContain(`LANGUAGE ${extension}`);
  });
});

test.each([
  ["ConstraintKinds", "type Both a = (Eq a, Show a)"],
  ["CPP", '#include "x.h"'],
  ["DefaultSignatures", "class C a where\n  f :: a\n  default f :: Num a => a"],
  ["DerivingStrategies", "newtype T = T Int deriving newtype Eq"],
  ["PartialTypeSignatures", "f :: _ -> Int\nf x = x"],
  ["PolyKinds", "data P (a :: k) = P"],
  ["TypeFamilies", "type family F a"],
])("syntax of %s is unsupported, not a parse error", async (extension, source) => {
  expect(await check(source)).toMatchObject([{ code: "unsupported", message: expect.stringContaining(extension) }]);
});

test.each([
  ["a comment that is never closed", "x = 1\n{- {- -}", "lexical-error", 2],
  ["an unknown escape", 'x = "\\q"', "lexical-error", 1],
  ["a do block that ends in a binding", "x = do\n  y <- getLine", "parse-error", 2],
  ["too many nested brackets", `x = ${"(".repeat(10_001)}1${")".repeat(10_001)}`, "too-deep", 1],
  ["a second signature", "x :: Int\nx :: Int\nx = 1", "duplicate-signature", 2],
  ["an export that is not defined", "module M (x) where", "not-in-scope", 1],
  ["a free variable in a data type", "data T = T a", "not-in-scope", 1],
  ["an instance of a type", "instance Maybe Int", "not-a-class", 1],
  ["a newtype of two fields", "newtype T = T Int Int", "invalid-newtype", 1],
  ["a constructor of another type", "data T where C :: Int", "wrong-result-type", 1],
  ["a recursive pattern synonym", withExtension("PatternSynonyms", "pattern P = Just P"), "recursive-synonym", 2],
])("%s gets one error", async (_, source, code, line) => {
  expect(await check(source)).toMatchObject([{ code, line }]);
});

test("one run reports independent errors from several passes, and none that another caused", async () => {
  const source = [
    "data R = R { a :: !Int }",
    "r = R {}",
    "s = r { a = 1 } `on` fst . snd",
    'n = read "1"',
    "t = missing n (Absent 1)",
    "u :: Int",
    "u = 'u'",
  ];
  expect((await check(source.join("\n"))).map(({ code, line }) => `${line} ${code}`)).toEqual([
    "2 missing-strict-field",
    "3 not-in-scope",
    "5 not-in-scope",
    "5 not-in-scope",
    "7 type-mismatch",
  ]);
});

test("names may be non-ASCII, and a non-breaking space is white space", async () => {
  expect(await check("größe\u00a0=\u00a01\nx ⊕ y = x + größe")).toEqual([]);
});
