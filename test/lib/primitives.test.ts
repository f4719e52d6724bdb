import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PRIMITIVES } from "../../ir/shared/core/primitive-operands.ts";
import { areReady } from "../../lib/runtime/kit/heap.ts";
import * as primitives from "../../lib/runtime/primitives.ts";

const base = new URL("../../lib/base/", import.meta.url);
const declarations = readdirSync(base, { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".hs"))
  .flatMap((path) => [
    ...readFileSync(new URL(path, base), "utf8").matchAll(/^foreign import prim "(\w+)" \S+ ::((?:.|\n )*)/gm),
  ]);

test("the runtime defines every primitive that the library declares", () => {
  const declared = declarations.map(([, name]) => name);
  expect(declared).toContain("intAdd");
  expect(declared.filter((name) => !Object.hasOwn(primitives, name))).toEqual([]);
});

/** The operands of a declaration such as `Ref# a -> a -> World# -> (# () #)`. */
function operandsIn(type: string) {
  const flat = type.replace(/\([^()]*\)/g, "_");
  if (flat !== type) return operandsIn(flat);
  const parameters = type
    .split("->")
    .slice(0, -1)
    .map((each) => each.trim().split(" ")[0]);
  const effect = parameters.at(-1) === "World#";
  return { effect, unlifted: parameters.slice(0, effect ? -1 : undefined).map((head) => head.endsWith("#")) };
}

test("the compiler's table of operands agrees with the library and the runtime", () => {
  for (const [, name, type] of declarations) {
    const { effect, unlifted } = operandsIn(type);
    const { evaluated = [], ...listed } = PRIMITIVES.get(name) ?? {};
    expect({ name, ...listed, count: evaluated.length }).toMatchObject({ name, effect, count: unlifted.length });
    expect(
      unlifted.filter((isUnlifted, i) => isUnlifted && !evaluated[i]),
      name,
    ).toEqual([]);
  }
  expect([...PRIMITIVES.keys()].filter((name) => !Object.hasOwn({ ...primitives, areReady }, name))).toEqual([]);
});
