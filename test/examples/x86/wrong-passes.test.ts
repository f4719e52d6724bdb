/** The mistakes that a student's back end makes, and what catches each. */
import { rewrite, verify } from "lamina-nanopass";
import { expect, test } from "vitest";
import { Assembly, Coloured, Interfering, Live } from "../../../examples/x86/languages/index.ts";
import { execute } from "../../../examples/x86/output.ts";
import { pipeline } from "../../../examples/x86/pipeline.ts";
import { integer, move, register } from "../../../examples/x86/support/build.ts";
import { compile } from "./support.ts";

const TEXT = "fn main() {\n  let a = read();\n  let b = read();\n  print(a - b);\n}";
const after = (step) => compile(TEXT, { steps: pipeline.until(step) }).program;

const [RAX, RBX, RCX, RSP] = ["rax", "rbx", "rcx", "rsp"].map(register);
const one = integer(1n);
const memory = (offset) => ({ tag: "Memory", base: "rsp", offset });
const grow = (bytes) => ({ tag: "Apply", operator: "-", from: integer(bytes), to: RSP });
const assembly = (...code) => ({ tag: "Program", functions: [{ tag: "Function", name: "main", code }] });
const RETURN = [move(one, RAX), { tag: "Return" }];
const CALL = { tag: "Call", callee: "runtime.read", arity: 0 };

test("a value that is kept in a caller-saved register traps, with its source line", () => {
  const program = rewrite(Assembly, after("patch-instructions"), {
    Move: (node) =>
      node.to.name === "rbx"
        ? { ...node, to: register("r8") }
        : node.from.name === "rbx"
          ? { ...node, from: register("r8") }
          : node,
  });
  expect(execute(program, () => "5 3").stderr).toBe(
    "trap: main reads %r8, which the call of runtime.read has clobbered (source line 4)\n",
  );
});

test.each([
  [[move(RCX, RAX)], "reads %rcx, which nothing has set"],
  [[move(RBX, RAX)], "reads %rbx, which holds what the caller left in %rbx"],
  [[grow(8n), move(memory(0), RAX)], "reads 0(%rsp), which nothing has set"],
  [[move(one, RBX), ...RETURN], "returns without restoring %rbx"],
  [[{ tag: "Push", register: "rbx" }, { tag: "Pop", register: "r12" }, ...RETURN], "returns without restoring %r12"],
  [[grow(8n), ...RETURN], "returns with %rsp away from the return address"],
  [[{ tag: "Return" }], "reads %rax, which nothing has set"],
  [[CALL], "calls runtime.read with %rsp not a multiple of 16"],
  [[grow(8n), { tag: "Call", callee: "runtime.print_int", arity: 1 }], "reads %rdi, which nothing has set"],
  ...[-8, 0, 8].map((offset) => [
    [move(one, memory(offset))],
    `touches ${offset}(%rsp), which is no word of its frame`,
  ]),
  [[move(one, RAX), { tag: "Divide", by: RAX }], "reads %rdx, which nothing has set"],
  [
    [move(integer(-(2n ** 63n)), RAX), { tag: "Extend" }, move(integer(-1n), RCX), { tag: "Divide", by: RCX }],
    "has idivq divide -9223372036854775808 by -1",
  ],
  [
    [
      move(one, RAX),
      { tag: "Compare", left: RAX, right: one },
      { tag: "Negate", to: RAX },
      { tag: "JumpIf", operator: "<", target: "a" },
    ],
    "tests flags that no cmpq has just set",
  ],
  [[move(one, RAX)], "runs off its end"],
])("the interpreter traps (%#)", (code, problem) => {
  expect(execute(assembly(...code), () => "1")).toMatchObject({ stderr: `trap: main ${problem}\n`, status: 132 });
});

const without = (set, location) => new Set([...set].filter((each) => each !== location));
const withHome = (name, home) => ({ Function: (fn) => ({ ...fn, homes: new Map(fn.homes).set(name, home(fn)) }) });

test.each([
  [
    "uncover-live",
    Live,
    { Step: (step) => ({ ...step, liveAfter: without(step.liveAfter, "a~1") }) },
    "a~1 to be live before this",
  ],
  [
    "build-interference",
    Interfering,
    {
      Function: (fn) => ({
        ...fn,
        conflicts: new Map(fn.conflicts).set("b~1", without(fn.conflicts.get("b~1"), "a~1")),
      }),
    },
    "a conflict, both ways, between b~1 and a~1",
  ],
  ["colour-graph", Coloured, withHome("b~1", (fn) => fn.homes.get("a~1")), "other than %rbx, since it conflicts with"],
  ["colour-graph", Coloured, withHome("a~1", () => register("r8")), "since it conflicts with %r8"],
  ["colour-graph", Coloured, withHome("a~1", () => register("rbp")), "%rbp, which is reserved"],
  ["colour-graph", Coloured, { Function: (fn) => ({ ...fn, homes: new Map() }) }, "a home for"],
  ["colour-graph", Coloured, { Function: (fn) => ({ ...fn, entry: "nowhere" }) }, "a label in scope, not nowhere"],
  [
    "patch-instructions",
    Assembly,
    { Apply: (node) => ({ ...node, from: memory(0), to: memory(8) }) },
    "operands that x86-64 allows",
  ],
  [
    "patch-instructions",
    Assembly,
    { Apply: (node) => ({ ...node, from: integer(2n ** 31n) }) },
    "operands that x86-64 allows",
  ],
])("verify refuses a wrong %s (%#)", (step, language, cases, complaint) => {
  expect(verify(language, rewrite(language, after(step), cases))?.expected).toContain(complaint);
});

test("verify refuses a label that two functions have", () => {
  const [main] = assembly({ tag: "Label", name: "again" }).functions;
  expect(verify(Assembly, { tag: "Program", functions: [main, { ...main, name: "other" }] })?.expected).toContain(
    "no other function",
  );
});
