/** The rules of the source tree. `any` and `!` are the linter's to refuse. */

import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { pipeline } from "../../driver/haskell/pipeline.ts";
import { packageRoot } from "../../driver/tools/node/files/package-paths.ts";

const LAYERS = ["ir", "passes", "driver"];
const read = (file: string) => readFileSync(join(packageRoot, file), "utf8");
const files = LAYERS.flatMap((layer) =>
  readdirSync(join(packageRoot, layer), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => `${layer}/${name.replaceAll("\\", "/")}`),
);
const imports = ["index.ts", ...files].flatMap((file) =>
  [...read(file).matchAll(/(?:^(?:import|export) (type )?[^;"]*?|\bimport\(|getBuiltinModule\()"([^"]+)"[;)]/gm)]
    .filter(([text]) => !/^export (const|let|function|class)/.test(text))
    .map(([, onlyTypes, name]) => ({
      file,
      target: name.startsWith(".") ? posix.join(posix.dirname(file), name) : name,
      atRunTime: !onlyTypes,
    })),
);

const STAGES = ["kit", "shared", ...new Set(pipeline.steps.map((step) => step.stage))];
const stageOf = (path: string) => STAGES.indexOf(path.split("/")[1]);
const layerOf = (path: string) => LAYERS.indexOf(path.split("/")[0]);
const isKit = (path: string) => /^(ir|passes|driver)\/kit\//.test(path);
const isPass = (path: string) => /^passes\/(?!kit\/|shared\/)[^/]+\/(?!index\.ts)[^/]+$/.test(path);
const isOurs = (path: string) => path.endsWith(".ts") || path.startsWith("lamina-nanopass");

test.each([
  [
    "imports run from driver to passes to ir",
    (file, target) => layerOf(file) >= 0 && layerOf(target) > layerOf(file),
    ["ir/a.ts", "passes/kit/pass.ts"],
  ],
  [
    "a stage runs no code of a later one",
    (file, target, atRunTime) =>
      atRunTime &&
      /^(ir|passes)\/(?<!passes\/(?=shared))/.test(file) &&
      layerOf(target) >= 0 &&
      stageOf(target) > stageOf(file),
    ["ir/match/tidy.ts", "ir/optimise/core.ts", true],
  ],
  [
    "a kit knows nothing of Haskell",
    (file, target) => isKit(file) && isOurs(target) && !isKit(target),
    ["passes/kit/pass.ts", "ir/shared/names.ts"],
  ],
  [
    "the main entry point does without Haskell and without Node",
    (file, target) => file === "index.ts" && !isKit(target) && !/^driver\/tools\/(?!node\/)/.test(target),
    ["index.ts", "driver/tools/node/project.ts"],
  ],
  [
    "no pass imports another, even through a helper",
    (file, target) => file.startsWith("passes/") && !file.endsWith("/index.ts") && isPass(target),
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
  expect(imports.filter(({ file, target, atRunTime }) => breaksRule(file, target, atRunTime))).toEqual([]);
});

/** The files that are left once those that import nothing more have been taken away, again and again. */
function inCircles(edges) {
  const importers = new Set(edges.map(({ file }) => file));
  const left = edges.filter(({ target }) => importers.has(target));
  return left.length === edges.length ? [...importers] : inCircles(left);
}

test("no run-time import goes round a circle", () => {
  const edge = (file, target) => ({ file, target });
  expect(inCircles([edge("a", "b"), edge("b", "a"), edge("b", "c")])).toEqual(["a", "b"]);
  expect(inCircles(imports.filter(({ atRunTime }) => atRunTime))).toEqual([]);
});

test("each stage's folders list its languages and hold its passes, in the order of the pipeline", () => {
  const listed = STAGES.filter((stage) => files.includes(`ir/${stage}/index.ts`)).flatMap((stage) =>
    [...read(`ir/${stage}/index.ts`).matchAll(/export \{ (\w+) \}/g)].map(([, name]) => name),
  );
  expect(listed).toEqual(pipeline.languages.map(({ grammar }) => grammar.name));
  expect(pipeline.steps.filter(({ stage, pass }) => !files.includes(`passes/${stage}/${pass.name}.ts`))).toEqual([]);
});

test("every pass opens with a comment", () => {
  expect(files.filter((file) => isPass(file) && !read(file).startsWith("/**"))).toEqual([]);
});

test("no file switches off the type checker, or the ban on any", () => {
  const escapes =
    /@ts-(ignore|nocheck)|biome-ignore.*(noExplicitAny|noNonNullAssertion)|(\bas |[:,] |<)any(\[\]|[>;)]| =)/;
  expect(files.filter((file) => escapes.test(read(file)))).toEqual([]);
});
