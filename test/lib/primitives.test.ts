import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as primitives from "../../lib/runtime/primitives.ts";

const base = new URL("../../lib/base/", import.meta.url);

test("the runtime defines every primitive that the library declares", () => {
  const declared = readdirSync(base, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".hs"))
    .flatMap((path) => [...readFileSync(new URL(path, base), "utf8").matchAll(/^foreign import prim "(\w+)"/gm)])
    .map(([, name]) => name);
  expect(declared).toContain("intAdd");
  expect(declared.filter((name) => !Object.hasOwn(primitives, name))).toEqual([]);
});
