/** The rules of the source tree. `any` and `!` are the linter's to refuse. */
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../driver/files/package-paths.ts";

const LAYERS = ["ir", "passes", "driver"];
const read = (file: string) => readFileSync(join(packageRoot, file), "utf8");
const files = LAYERS.flatMap((layer) =>
  readdirSync(join(packageRoot, layer), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => `${layer}/${name.replaceAll("\\", "/")}`),
);
const imports = ["index.ts", ...files].flatMap((file) =>
  [...read(file).matchAll(/(?:\bfrom |^import |\bimport\(|getBuiltinModule\()"([^"]+)"/gm)].map(([, name]) => ({
    file,
    target: name.startsWith(".") ? posix.join(posix.dirname(file), name) : name,
  })),
);

const layerOf = (path: string) => LAYERS.indexOf(path.split("/")[0]);
const isKit = (path: string) => path === "index.ts" || /^(ir|passes|driver)\/kit\//.test(path);
const isPass = (path: string) => /^passes\/(?!kit\/|shared\/)[^/]+\/[^/]+$/.test(path);
const isOurs = (path: string) => path.endsWith(".ts") || path.startsWith("lamina-nanopass");

test.each([
  [
    "imports run from driver to passes to ir",
    (file, target) => layerOf(file) >= 0 && layerOf(target) > layerOf(file),
    ["ir/a.ts", "passes/kit/pass.ts"],
  ],
  [
    "a kit knows nothing of Haskell",
    (file, target) => isKit(file) && isOurs(target) && !isKit(target),
    ["passes/kit/pass.ts", "ir/haskell/names.ts"],
  ],
  [
    "no pass imports another, even through a helper",
    (file, target) => file.startsWith("passes/") && isPass(target),
    ["passes/sugar/support/a.ts", "passes/sugar/remove-if.ts"],
  ],
  [
    "languages, passes and kits do without Node",
    (file, target) => (isKit(file) || !file.startsWith("driver/")) && target.startsWith("node:"),
    ["driver/kit/step.ts", "node:fs"],
  ],
])("%s", (_, breaksRule, offender) => {
  expect(breaksRule(...offender)).toBe(true);
  expect(imports.length).toBeGreaterThan(files.length);
  expect(imports.filter(({ file, target }) => breaksRule(file, target))).toEqual([]);
});

test("every pass opens with a comment", () => {
  expect(files.filter((file) => isPass(file) && !read(file).startsWith("/**"))).toEqual([]);
});

test("no file switches off the type checker, or the ban on any", () => {
  const escapes =
    /@ts-(ignore|nocheck)|biome-ignore.*(noExplicitAny|noNonNullAssertion)|(\bas |[:,] |<)any(\[\]|[>;)]| =)/;
  expect(files.filter((file) => escapes.test(read(file)))).toEqual([]);
});
