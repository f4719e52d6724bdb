import { expect, test } from "vitest";
import { folderWith, lamina, laminaProcess } from "../../support/lamina.ts";

const times = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");

test.each([
  ["200,000 nested brackets", `x = ${"(".repeat(200_000)}1${")".repeat(200_000)}`, /nested more than 10,?000 deep/],
  ["a huge source", `x = 1\n${" ".repeat(33 * 2 ** 20)}`, /32 MB/],
  ["a synonym that expands for ever", "type T = [T]", /`T`/],
  [
    "an instance that expands for ever",
    '{-# LANGUAGE UndecidableInstances #-}\nclass C a where c :: a -> Int\ninstance C [[a]] => C [a] where c _ = 0\nx = c ""',
    /Gave up the search for `C String`/,
  ],
  ["a type that doubles 40 times", `x0 = ()\n${times(40, (i) => `x${i + 1} = (x${i}, x${i})`)}`, /too large/],
])("%s gets a diagnostic that names the cause", async (_, source, cause) => {
  const text = source.replace(/^(\{-#.*\n)?/, "$1module M where\n");
  const { status, stdout } = await lamina(["check", "--json", "M.hs"], folderWith({ "M.hs": text }));
  expect([status, JSON.parse(stdout)[0].message]).toEqual([1, expect.stringMatching(cause)]);
});

test("a small program that is too deep for the main thread's stack is compiled all the same", () => {
  const source = `f :: Bool -> Int\nf True = ${"id $ ".repeat(4000)}7\nmain = print (f True)`;
  const folder = folderWith({ "Main.hs": source });
  const { status, stdout, stderr } = laminaProcess(["run", "-O0", "-Wincomplete-patterns", "Main.hs"], folder);
  expect([status, stdout, stderr.match(/warning|error/g)]).toEqual([0, "7\n", ["warning"]]);
  expect(laminaProcess(["check", "--json", "Main.hs"], folder)).toMatchObject({ status: 0, stdout: "[]\n" });
});
