/** How patterns and constants read. */
import type { Doc } from "prettier";
import type { AnyNode } from "../../kit/node.ts";
import type { Notation, Print } from "../../kit/notation.ts";
import {
  commaList,
  equation,
  namedApplication,
  Precedence,
  parenthesise,
  printName,
  quoted,
} from "../../shared/notation/common.ts";
import type { Constant } from "../support/syntax.ts";
import type { Surface } from "../surface.ts";

export function printTuple(items: readonly Doc[], unboxed: boolean): Doc {
  return unboxed ? commaList("(# ", items, " #)") : commaList("(", items, ")");
}

export function printRecord(
  head: Doc,
  { fields, wildcard }: { fields: readonly AnyNode[]; wildcard?: boolean },
  print: Print,
): Doc {
  const items = [...fields.map((field) => print(field)), ...(wildcard ? [".."] : [])];
  return [head, " ", items.length === 0 ? "{}" : commaList("{ ", items, " }")];
}

export function printLiteral(
  { value, negated }: { value: Constant; negated?: boolean },
  _: Print,
  precedence: number,
): Doc {
  const text = `${negated ? "-" : ""}${showConstant(value)}`;
  return parenthesise(text.startsWith("-") && precedence > Precedence.open, text);
}

function showFraction(significand: string, exponent: string): string {
  const [sign, digits, places] = [
    significand.startsWith("-") ? "-" : "",
    significand.replace("-", ""),
    -Number(exponent),
  ];
  if (places <= 0 || places > digits.length + 5) return `${significand}e${exponent}`;
  const padded = digits.padStart(places + 1, "0");
  return `${sign}${padded.slice(0, -places)}.${padded.slice(-places)}`;
}

function showConstant(constant: Constant): string {
  switch (constant.tag) {
    case "Whole":
      return constant.value;
    case "Fraction":
      if (constant.radix === 10) return showFraction(constant.significand, constant.exponent);
      return `${BigInt(constant.significand).toString(16).replace(/^-?/, "$&0x")}p${constant.exponent}`;
    case "Character":
      return quoted(String.fromCodePoint(constant.code), "'");
    case "Text":
      return quoted(constant.value, '"');
    case "Unboxed":
      if (constant.kind === "char") return `${quoted(String.fromCodePoint(Number(constant.value)), "'")}#`;
      return `${constant.value}${constant.kind === "word" || constant.kind === "double" ? "##" : "#"}`;
  }
}

export const patternNotation: Notation<Surface> = {
  PWild: () => "_",
  PVar: ({ name }) => printName(name),
  PAs: ({ name, pattern }, print) => [printName(name), "@", print(pattern, Precedence.argument)],
  PLazy: ({ pattern }, print) => ["~", print(pattern, Precedence.argument)],
  PBang: ({ pattern }, print) => ["!", print(pattern, Precedence.argument)],
  PAnnotated: ({ pattern, type }, print) => ["(", print(pattern), " :: ", print(type), ")"],
  PView: ({ view, pattern }, print) => ["(", print(view, Precedence.operand), " -> ", print(pattern), ")"],
  PCon: ({ name, args }, print, precedence) => namedApplication(name, args, print, precedence),
  PRecord: (node, print) => printRecord(printName(node.name), node, print),
  PTuple: ({ items, unboxed }, print) =>
    printTuple(
      items.map((item) => print(item)),
      unboxed,
    ),
  PList: ({ items }, print) =>
    commaList(
      "[",
      items.map((item) => print(item)),
      "]",
    ),
  PLiteral: printLiteral,
  PNPlusK: ({ name, k }) => `(${printName(name)} + ${k})`,
  FieldPattern: ({ label, pattern }, print) => equation(printName(label), "=", print(pattern)),
  PPun: ({ label }) => printName(label),

  Whole: showConstant,
  Fraction: showConstant,
  Character: showConstant,
  Text: showConstant,
  Unboxed: showConstant,
};
