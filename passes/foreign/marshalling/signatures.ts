/** Which types can cross the border, and as what. Synonyms and newtypes are seen through, even around IO. */

import type { Marshalled } from "../../../ir/foreign/marshalled.ts";
import type { Targeted } from "../../../ir/foreign/targeted.ts";
import type { Node, Program } from "../../../ir/kit/node.ts";
import { Foreign, fixedWidthTypes, Prim } from "../../../ir/shared/known-names.ts";
import { ARROW, displayName, LIST, UNIT } from "../../../ir/shared/names.ts";
import { throughNewtypes } from "../../../ir/shared/newtypes.ts";
import type { Type } from "../../../ir/shared/type-syntax.ts";
import { splitTypeApp } from "../../../ir/shared/types.ts";
import type { Context } from "../../kit/context.ts";
import { declarationsOf } from "../../shared/declarations.ts";

export type Crossing = Node<Marshalled, "Crossing">;
export type Signature = Node<Marshalled, "Signature">;

/** The declaration whose types are being read. */
export interface Border {
  readonly convention: "ccall" | "javascript";
  readonly context: Context<Program<Targeted>>;
}

/** A newtype can make a function type go on for ever. */
const MOST_PARAMETERS = 255;

const UNIT_CROSSING: Crossing = { tag: "Plain", kind: "unit" };

const EITHER_CONVENTION = new Map<string, Crossing>([
  [Prim.Double, { tag: "Plain", kind: "double", box: Prim.DoubleBox }],
  [Prim.Float, { tag: "Plain", kind: "float", box: Prim.FloatBox }],
  [Prim.Bool, { tag: "Plain", kind: "bool" }],
  [Foreign.FunPtr, { tag: "Plain", kind: "pointer", box: Foreign.FunPtr }],
  [Foreign.Ptr, { tag: "Plain", kind: "pointer", box: Foreign.Ptr }],
  ...Array.from(fixedWidthTypes, ([name, width]): [string, Crossing] => [name, { tag: "FixedWidth", ...width }]),
]);

export function seenThrough(type: Type, { context }: Border): ReturnType<typeof splitTypeApp> {
  return splitTypeApp(throughNewtypes(declarationsOf(context), type, Prim.IO));
}

export function signatureOf(type: Type, border: Border): Signature {
  const parameters: Crossing[] = [];
  for (let rest = type; ; ) {
    const { name, args } = seenThrough(rest, border);
    const [first, second] = args;
    if (name === ARROW && first && second && parameters.length < MOST_PARAMETERS) {
      parameters.push(crossingOf(first, `Argument ${parameters.length + 1}`, border));
      rest = second;
      continue;
    }
    const result = (name === Prim.IO && first) || rest;
    const isUnit = seenThrough(result, border).name === UNIT;
    const crossing = isUnit ? UNIT_CROSSING : crossingOf(result, "The result", border);
    return { tag: "Signature", parameters, result: crossing, effect: name === Prim.IO };
  }
}

function crossingOf(type: Type, position: string, border: Border): Crossing {
  const { head, name = "", args } = seenThrough(type, border);
  const isScript = border.convention === "javascript";
  const isString = name === LIST && args.every((item) => seenThrough(item, border).name === Prim.Char);
  const common = EITHER_CONVENTION.get(name);
  if (common) return common;
  if (name === Prim.Char) return { tag: "Plain", kind: isScript ? "character" : "code-point", box: Prim.CharBox };
  if (isScript && name === Prim.Integer) return { tag: "Plain", kind: "integer", box: Prim.IntegerBox };
  if (isScript && isString) return { tag: "Plain", kind: "string" };

  const allowed = `Int, Word and their sized kin, Double, Float, Char, Bool, ${isScript ? "Integer, String, " : ""}pointers`;
  const advice =
    name === ARROW
      ? 'Turn it into a FunPtr with a "wrapper" import.'
      : `Only ${allowed} and newtypes of those can${isString || name === Prim.Integer ? ", unless you use javascript" : ""}.`;
  const what = isString ? "is a String" : describe(head);
  border.context.error(
    undefined,
    "unmarshallable-type",
    `${position} ${what}, which cannot cross a ${border.convention} boundary. ${advice}`,
  );
  return UNIT_CROSSING;
}

function describe(head: Type): string {
  if (head.tag === "TypeVar") return `has the type variable ${displayName(head.name)}`;
  if (head.tag !== "TypeCon") return "is overloaded";
  return head.name === ARROW
    ? "is a function"
    : head.name === LIST
      ? "is a list"
      : `has the type ${displayName(head.name)}`;
}
