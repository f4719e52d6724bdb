/** The passes of a back end, in small. They must type-check with no casts, and sorts.test.ts runs them. */

import { produce } from "immer";
import {
  changed,
  defineLanguage,
  definePass,
  defineTopDownPass,
  type Node,
  ref,
  removed,
  result,
} from "lamina-nanopass";
import * as z from "zod";

const [expr, atom] = [ref("Expr"), ref("Atom")];

export class Source extends defineLanguage(
  "Source",
  { entry: "Expr" },
  {
    Expr: {
      Num: { value: z.number() },
      Var: { name: z.string() },
      Less: { left: expr, right: expr },
      Let: { name: z.string(), value: expr, body: expr },
    },
  },
) {}

export class Typed extends Source.extend("Typed", { Expr: { Let: changed({ type: z.enum(["int", "bool"]) }) } }) {}

type Type = Node<Typed, "Let">["type"];

export const checkTypes = defineTopDownPass({
  name: "check-types",
  from: Source,
  to: Typed,
  summary: "An environment goes down while a type comes up.",
  sorts: { Expr: result<{ node: Node<Typed, "Expr">; type: Type }>() },
  environment: (): ReadonlyMap<string, Type> => new Map(),
  cases: {
    Num: (node) => ({ node, type: "int" }),
    Var: (node, types, _, { abort }) => ({ node, type: types.get(node.name) ?? abort(node, "unbound", "Unbound.") }),
    Less: (node, types, walk, { error }) => {
      const { left, right } = walk.children(node, types);
      for (const side of [left, right]) if (side.type !== "int") error(side.node, "mismatch", "Expected an int.");
      return { node: { tag: "Less", left: left.node, right: right.node }, type: "bool" };
    },
    Let: ({ name, ...node }, types, walk) => {
      const value = walk(node.value, types);
      const body = walk(node.body, new Map(types).set(name, value.type));
      return { node: { tag: "Let", name, value: value.node, body: body.node, type: value.type }, type: body.type };
    },
  },
  finish: ({ node }) => node,
});

export class Monadic extends Typed.extend("Monadic", {
  Atom: { Num: { value: z.number() }, Var: { name: z.string() } },
  Expr: { Num: removed, Var: removed, Atom: atom, Less: { left: atom, right: atom } },
}) {}

export const nameOperands = definePass({
  name: "name-operands",
  from: Typed,
  to: Monadic,
  summary: "An atom is an expression as it stands.",
  cases: {
    Less: ({ left, right }, { fresh }) => {
      const named = (value: Node<Monadic, "Expr">, use: (operand: Node<Monadic, "Atom">) => Node<Monadic, "Expr">) => {
        if (value.tag === "Num" || value.tag === "Var") return use(value);
        const name = fresh("t");
        return { tag: "Let", name, type: "int", value, body: use({ tag: "Var", name }) } as const;
      };
      return named(left, (left) => named(right, (right) => ({ tag: "Less", left, right })));
    },
  },
});

export class Statements extends Monadic.extend(
  "Statements",
  {
    Block: { Block: { body: z.array(ref("Stmt")) } },
    Stmt: { Assign: { name: z.string(), value: expr } },
    Expr: { Let: removed },
  },
  { entry: "Block" },
) {}

type Stmts = readonly Node<Statements, "Stmt">[];

export const explicateControl = defineTopDownPass({
  name: "explicate-control",
  from: Monadic,
  to: Statements,
  summary: "The destination goes down while the statements come up.",
  sorts: { Expr: result<Stmts>() },
  environment: () => "answer",
  cases: {
    Num: (value, name) => [{ tag: "Assign", name, value }],
    Var: (value, name) => [{ tag: "Assign", name, value }],
    Less: (value, name) => [{ tag: "Assign", name, value }],
    Let: ({ name, value, body }, destination, walk) => [...walk(value, name), ...walk(body, destination)],
  },
  finish: (body) => ({ tag: "Block", body }),
});

const arg = ref("Arg");

export class Machine extends defineLanguage(
  "Machine",
  { entry: "Block" },
  {
    Block: { Block: { body: z.array(ref("Instr")) } },
    Instr: { Move: { from: arg, to: z.string() }, Compare: { operands: z.tuple([arg, arg]) }, Set: { to: z.string() } },
    Arg: { Immediate: { value: z.number() }, Register: { name: z.string() } },
  },
) {}

export const selectInstructions = definePass({
  name: "select-instructions",
  from: Statements,
  to: Machine,
  summary: "Atoms become arguments, and a statement becomes instructions.",
  sorts: { Atom: "Arg" },
  cases: {
    Num: ({ value }) => ({ tag: "Immediate", value }),
    Var: ({ name }) => ({ tag: "Register", name }),
    Assign: ({ name, value }) =>
      value.tag === "Less"
        ? [
            { tag: "Compare", operands: [value.left, value.right] },
            { tag: "Set", to: name },
          ]
        : { tag: "Move", from: value, to: name },
  },
});

export const dropIdleMoves = definePass({
  name: "drop-idle-moves",
  from: Machine,
  to: Machine,
  summary: "An instruction becomes none.",
  cases: { Move: (move) => (move.from.tag === "Register" && move.from.name === move.to ? [] : move) },
});

export const roundBounds = definePass({
  name: "round-bounds",
  from: Typed,
  to: Typed,
  summary: "A deep edit, with immer.",
  cases: {
    Let: (node) =>
      produce(node, ({ value }) => {
        if (value.tag === "Less" && value.right.tag === "Num") value.right.value = Math.ceil(value.right.value);
      }),
  },
});

export class Tree extends defineLanguage(
  "Tree",
  { entry: "Tree" },
  { Tree: { Leaf: { n: z.int() }, Wrap: { inner: ref("Tree") } } },
) {}
export class Value extends defineLanguage("Value", { entry: "Value" }, { Value: { Total: { n: z.int() } } }) {}

export const total = definePass({
  name: "total",
  from: Tree,
  to: Value,
  summary: "The entry sort of one language becomes that of the other.",
  cases: { Leaf: ({ n }) => ({ tag: "Total", n }), Wrap: ({ inner }) => inner },
});

const stmt = ref("Stmt");

export class Loops extends defineLanguage(
  "Loops",
  { entry: "Stmt" },
  {
    Stmt: {
      Skip: {},
      Seq: { body: z.array(stmt) },
      Forever: { body: stmt },
      Switch: { arms: z.map(z.number(), stmt), labels: z.record(z.string(), stmt), otherwise: stmt.nullable() },
    },
  },
) {}

export const dropSkips = definePass({
  name: "drop-skips",
  from: Loops,
  to: Loops,
  summary: "A sort that also stands alone may become a list if the pass says so.",
  sorts: { Stmt: ["Stmt"] },
  cases: {
    Skip: () => [],
    Switch: (node) => node.arms.get(0) ?? node.labels.start ?? node.otherwise ?? node,
  },
});
