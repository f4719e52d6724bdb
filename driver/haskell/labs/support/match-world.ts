/**
 * The small world in which random matches live:
 *
 *     data Tree = Leaf | Tag Word8 | Fork { left, right :: Tree }
 *     newtype Wrap = Wrap Tree
 *     pattern Mirror {back, front} <- Fork front back
 *
 * and Fuzzy, a number whose instances break every law, so that any shortcut through them shows.
 */

import type { Node, Program } from "../../../../ir/kit/node.ts";
import { bind, SOME_TYPE } from "../../../../ir/shared/core/build.ts";
import { Base, Prim } from "../../../../ir/shared/known-names.ts";
import { functionOf } from "../../../../ir/shared/semantics/values.ts";
import type { Constructor, DataType } from "../../../../ir/shared/type-syntax.ts";
import type { Elaborated } from "../../../../ir/types/elaborated.ts";
import { force, type Lazy } from "../../../../lib/runtime/kit/heap.ts";
import { asData, Data, noMatch } from "./partial-values.ts";

export const World = {
  Leaf: "Main.Leaf",
  Tag: "Main.Tag",
  Fork: "Main.Fork",
  Wrap: "Main.Wrap",
  Mirror: "Main.Mirror",
  Fuzzy: "Main.Fuzzy",
  Word8: "Data.Word.Word8",
  Word8Box: "Data.Word.W8#",
  /** The function under test. */
  subject: "Main.subject",
} as const;

/** The labels of the two records. */
export const LABELS = new Map<string, readonly (string | undefined)[]>([
  [World.Fork, ["left", "right"]],
  [World.Mirror, ["back", "front"]],
]);

function declare(typeName: string, form: DataType["form"], arities: Readonly<Record<string, number>>): DataType {
  const constructors = Object.entries(arities).map(
    ([name, arity], index): Constructor => ({
      ...{ tag: "Constructor", name, typeName, index, signature: SOME_TYPE, infix: false, strictByDefault: false },
      ...{ universals: [], existentials: [], equalities: [], context: [], datatypeContext: [] },
      fields: Array.from({ length: arity }, (_, i) => ({
        tag: "Field",
        type: SOME_TYPE,
        label: LABELS.get(name)?.[i],
      })),
    }),
  );
  return { tag: "DataType", name: typeName, form, parameters: [], constructors };
}

/** The library's types are declared here too, so that the module needs no imports. */
export const TYPES = [
  declare("Main.Tree", "data", { [World.Leaf]: 0, [World.Tag]: 1, [World.Fork]: 2 }),
  declare(World.Wrap, "newtype", { [World.Wrap]: 1 }),
  declare(World.Word8, "data", { [World.Word8Box]: 1 }),
  declare(Prim.Bool, "data", { [Prim.False]: 0, [Prim.True]: 0 }),
  declare(Prim.Char, "data", { [Prim.CharBox]: 1 }),
  declare(Prim.Integer, "data", { [Prim.IntegerBox]: 1 }),
];

export const MIRROR: Node<Elaborated, "PatternSynonym"> = {
  tag: "PatternSynonym",
  name: World.Mirror,
  parameters: ["back", "front"],
  fields: ["back", "front"].map((label) => ({ label, selector: `Main.${label}` })),
  required: [],
  provided: [],
  pattern: {
    tag: "PCon",
    name: World.Fork,
    required: [],
    dictionaries: [],
    args: ["front", "back"].map((name) => ({ tag: "PVar", name })),
  },
};

export function moduleWith(subject: Node<Elaborated, "Expr">): Program<Elaborated> {
  const values = [MIRROR, bind(World.subject, subject)].map(
    (binding) => ({ tag: "Values", group: { tag: "Group", recursive: false, bindings: [binding] } }) as const,
  );
  return {
    tag: "Module",
    name: "Main",
    file: "Main.hs",
    extensions: [],
    options: [],
    imports: [],
    decls: [...TYPES, ...values],
  };
}

function unbox(boxed: Lazy): number {
  const value = force(asData(boxed).fields[0]);
  if (typeof value !== "number") throw new TypeError("the program passed something else where a boxed number belongs");
  return value;
}

const bool = (truth: boolean): Data => new Data(truth ? Prim.True : Prim.False);
const byte = (value: number): Data => new Data(World.Word8Box, value & 0xff);
const fuzzy = (value: number): Data => new Data(World.Fuzzy, value);
const fieldCount = (value: Lazy): number => asData(value).fields.length;
const unary = (body: (a: Lazy) => Data): Lazy => functionOf(1, ([a]) => body(a));
const binary = (body: (a: Lazy, b: Lazy) => Data): Lazy => functionOf(2, ([a, b]) => body(a, b));

function sameString(left: Lazy, right: Lazy): boolean {
  const [[head, tail], [otherHead, otherTail]] = [asData(left).fields, asData(right).fields];
  if (!head || !otherHead) return !head && !otherHead;
  return unbox(head) === unbox(otherHead) && sameString(tail, otherTail);
}

/** The functions that the module imports. */
export const FUNCTIONS: ReadonlyMap<string, Lazy> = new Map([
  [Base.patternMatchFail, unary(noMatch)],
  [Base.recordSelectionFail, unary(noMatch)],
  [Base.eqString, binary((a, b) => bool(sameString(a, b)))],
  ["Word8.fromInteger", unary((n) => byte(unbox(n)))],
  ["Word8.negate", unary((n) => byte(-unbox(n)))],
  ["Word8.equals", binary((a, b) => bool(unbox(a) === unbox(b)))],
  ["Word8.atLeast", binary((a, b) => bool(unbox(a) >= unbox(b)))],
  ["Word8.minus", binary((a, b) => byte(unbox(a) - unbox(b)))],
  ["Fuzzy.fromInteger", unary((n) => fuzzy(unbox(n)))],
  // This makes `negate 1` differ from `fromInteger (-1)`.
  ["Fuzzy.negate", unary((n) => fuzzy(unbox(n) + 1))],
  // A value equals its own literal and the one below, and 3 equals anything without looking at it.
  ["Fuzzy.equals", binary((a, b) => bool(unbox(b) === 3 || [0, 1].includes(unbox(a) - unbox(b))))],
  ["Fuzzy.atLeast", binary((a, b) => bool(unbox(b) === 0 || (unbox(a) >= unbox(b) && unbox(a) !== 3)))],
  ["Fuzzy.minus", binary((a, b) => fuzzy(unbox(a) * 10 - unbox(b)))],
  ["View.constant", unary(() => byte(1))],
  ["View.fieldCount", unary((value) => byte(fieldCount(value)))],
  ["View.sameFieldCount", binary((a, b) => byte(fieldCount(a) === fieldCount(b) ? 1 : 0))],
  ["Guard.hasFields", unary((value) => bool(fieldCount(value) > 0))],
]);
