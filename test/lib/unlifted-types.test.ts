import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { unliftedTypes } from "../../ir/shared/known-names.ts";

const base = new URL("../../lib/base/", import.meta.url);

test("the compiler knows every unlifted type that the library declares", () => {
  const files = readdirSync(base, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".hs"));
  const declared = files.flatMap((file) => {
    const module = file.slice(0, -".hs".length).replace(/[\\/]/g, ".");
    return [...readFileSync(new URL(file, base), "utf8").matchAll(/^data (\w+#)/gm)].map(
      ([, name]) => `${module}.${name}`,
    );
  });
  expect(new Set(declared)).toEqual(unliftedTypes);
});
