/** The commands, on a copy of the example that is far from the checkout and has no packages of its own. */
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import compiler from "../../../examples/x86/lamina.config.ts";
import { folderWith, laminaProcess } from "../../support/lamina.ts";
import { compile } from "./support.ts";

const GCD = "programs/gcd.imp";

function project(files = {}) {
  const folder = folderWith(files);
  cpSync(fileURLToPath(new URL("../../../examples/x86", import.meta.url)), folder, { recursive: true });
  const lamina = (words, input) => laminaProcess(words.split(" "), folder, input);
  return { folder, lamina, read: (file) => readFileSync(join(folder, file), "utf8") };
}

test("run, build, and a dump that resumes", () => {
  const { lamina, read } = project();
  expect(lamina("run programs/primes.imp --compare", "6")).toEqual({ status: 0, stdout: "2\n3\n5\n3\n", stderr: "" });
  lamina(`build ${GCD} -o whole.s --registers 1`);
  lamina(`dump ${GCD} --after build-interference --format sexp -o half.sexp --registers 1`);
  lamina("build half.sexp -o resumed.s");
  expect(read("whole.s")).toContain("-8(%rbp)");
  expect(read("resumed.s")).toBe(read("whole.s"));
});

test("bisect names a wrong optional pass", () => {
  const { folder, lamina, read } = project();
  const file = "passes/blocks/propagate-copies.ts";
  // A copy now outlives a change to its original.
  writeFileSync(join(folder, file), read(file).replace("copies.delete(copy)", "copies.has(copy)"));
  writeFileSync(
    join(folder, "old.imp"),
    "fn f(a: int): int { let old = a; a = 5; return old; } fn main() { print(f(1)); }",
  );
  expect(lamina("bisect old.imp").stdout).toMatch(/differs .* after propagate-copies/);
});

test("the explorer has both kinds of graph", () => {
  const { figures } = compiler;
  const drawn = new Map();
  const observe = ({ step, before, after }) =>
    drawn.set(
      step.name,
      figures.find(({ pass }) => pass === step.name)?.draw({ before, after, remarks: [] })[0].picture,
    );
  compile("fn f(a: int, b: int): int { return a < b ? a : b; } fn main() {}", { observe, registers: 1 });
  expect(drawn.get("explicate-control").edges.map(({ from, to, label }) => `${from} ${label ?? "-"} ${to}`)).toEqual([
    "start~g1 yes yes~g1",
    "start~g1 no no~g1",
    "yes~g1 - join~g1",
    "no~g1 - join~g1",
  ]);
  expect(drawn.get("colour-graph").edges).toEqual([{ from: "a~1", to: "b~1" }]);
  expect(
    drawn
      .get("colour-graph")
      .nodes.map(({ colour }) => colour)
      .sort(),
  ).toEqual(["%rcx", "%rcx", "grey"]);
  const { lamina, read } = project();
  expect(lamina(`explore ${GCD} -o page.html`)).toMatchObject({ status: 0, stderr: "" });
  const [, packed] = /id="recording"[^>]*>([^<]*)/.exec(read("page.html"));
  expect(new Set(String(gunzipSync(Buffer.from(packed, "base64"))).match(/"directed":\w+/g)).size).toBe(2);
});

test("a bundle holds the files that the config imports late", () => {
  const { folder, lamina } = project();
  expect(lamina("lab bundle uncover-live -o bundle")).toMatchObject({ status: 0 });
  expect(existsSync(join(folder, "bundle/compiler/generator/write.ts"))).toBe(true);
});

/** Written from the handouts, and unlike the built-in passes. */
const LIVENESS = `
import { definePass } from "lamina-nanopass";
import { Conventional, Live, readBy, successors, writtenBy } from "#compiler";
export default definePass({ name: "uncover-live", from: Conventional, to: Live, summary: "Mine.", cases: {
  Block: (block) => ({ ...block, liveIn: new Set(), body: block.body.map((instruction) => ({ tag: "Step", instruction, liveAfter: new Set() })) }),
  Function: (fn) => {
    const blocks = new Map(fn.blocks);
    for (let round = 0; round <= blocks.size; round++) for (const [label, block] of blocks) {
      let live = [...readBy(block.exit), ...successors(block.exit).flatMap((next) => [...blocks.get(next).liveIn])];
      const body = block.body.toReversed().map((step) => {
        const liveAfter = new Set(live);
        live = [...[...liveAfter].filter((each) => !writtenBy(step.instruction).includes(each)), ...readBy(step.instruction)];
        return { ...step, liveAfter };
      });
      blocks.set(label, { ...block, liveIn: new Set(live), body: body.reverse() });
    }
    return { ...fn, blocks };
  } } });`;

const COLOURING = `
import { definePass } from "lamina-nanopass";
import { AvailableRegisters, Coloured, Graphed } from "#compiler";
export default definePass({ name: "colour-graph", from: Graphed, to: Coloured, summary: "Mine.", cases: {
  Function: (fn, context) => {
    const homes = new Map();
    for (const [index, local] of fn.locals.entries()) {
      const taken = [...fn.conflicts.get(local)].map((other) => homes.get(other)?.name ?? other.replace("%", ""));
      const name = context.use(AvailableRegisters).find((each) => !taken.includes(each));
      homes.set(local, name ? { tag: "Register", name } : { tag: "Slot", index });
    }
    return { ...fn, homes };
  } } });`;

test.each([
  ["uncover-live", "a right answer", LIVENESS, true],
  [
    "uncover-live",
    "a write that kills nothing",
    LIVENESS.replace("!writtenBy(step.instruction).includes(each)", "each"),
    false,
  ],
  ["colour-graph", "a right answer", COLOURING, true],
  ["colour-graph", "spilling everything", COLOURING.replace("!taken.includes(each)", "false"), false],
])("the lab %s marks %s", (lab, _, answer, isRight) => {
  const { folder, lamina } = project();
  lamina(`lab start ${lab} mine`);
  writeFileSync(join(folder, "mine/pass.ts"), answer);
  const { status, stdout } = lamina("lab test mine");
  expect(stdout).toMatch(isRight ? /^(\d+) of \1 points/m : /is live, but your pass has|is spilled, though/);
  expect(status).toBe(isRight ? 0 : 1);
});
