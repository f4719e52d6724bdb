/** Literals as heads: two spellings of one value get the same name. */

import type { Node } from "../../../ir/kit/node.ts";
import { fixedWidthTypes, Prim } from "../../../ir/shared/known-names.ts";
import { quoted } from "../../../ir/shared/notation/common.ts";
import { splitTypeApp } from "../../../ir/shared/types.ts";
import type { Elaborated } from "../../../ir/types/elaborated.ts";
import type { Head } from "./places.ts";

type Constant = Node<Elaborated, "Constant">;
export type Overloaded = Pick<Node<Elaborated, "POverloaded">, "value" | "type" | "negate">;

const SUFFIXES = { int: "#", word: "##", char: "#", double: "##", float: "#" } as const;

function literal(text: string, name = text): Head {
  return { tag: "Literal", name, text };
}

export function characterHead(code: number): Head {
  return literal(quoted(String.fromCodePoint(code), "'"));
}

export function constantHead(value: Constant): Head {
  switch (value.tag) {
    case "Whole":
      return literal(value.value);
    case "Fraction":
      return literal(fractionText(value));
    case "Character":
      return characterHead(value.code);
    case "Text":
      return literal(quoted(value.value, '"'));
    case "Unboxed": {
      const text = value.kind === "char" ? characterHead(Number(value.value)).name : value.value;
      const isWhole = value.kind === "int" || value.kind === "word";
      return literal(`${text}${SUFFIXES[value.kind]}`, isWhole ? String(BigInt.asUintN(64, BigInt(text))) : undefined);
    }
  }
}

/** It is `exact` if literals of different names are sure to differ. A user's `==` promises no such thing. */
export function overloadedHead({ value, type, negate }: Overloaded): { head: Head; exact: boolean } {
  const { name: typeName = "" } = splitTypeApp(type);
  const written = constantHead(value).name;
  const text = negate ? `-${written}` : written;
  const isWhole = value.tag === "Whole" && (fixedWidthTypes.has(typeName) || typeName === Prim.Integer);
  if (isWhole) return { head: literal(text, String(BigInt(text.replace("--", "")))), exact: true };
  const exact = (typeName === Prim.Double || typeName === Prim.Float) && !Number.isNaN(Number(text));
  return { head: literal(text, exact ? String(Number(text)) : text), exact };
}

/** In decimal where that is short. The exponent is never multiplied out. */
function fractionText({ significand, radix, exponent }: Node<Elaborated, "Fraction">): string {
  const sign = significand.startsWith("-") ? "-" : "";
  const magnitude = significand.slice(sign.length);
  if (radix === 2) return `${sign}0x${BigInt(magnitude).toString(16)}p${exponent}`;
  const digits = magnitude.replace(/(?<=.)0+$/, "");
  const power = BigInt(exponent) + BigInt(magnitude.length - digits.length);
  if (power > 6n || power < -20n) return `${sign}${digits}e${power}`;
  if (power >= 0n) return `${sign}${BigInt(digits) * 10n ** power}.0`;
  const padded = digits.padStart(1 - Number(power), "0");
  return `${sign}${padded.slice(0, Number(power))}.${padded.slice(Number(power))}`;
}
