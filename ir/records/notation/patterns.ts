/** How a constructor pattern reads once its fields are given by position. */
import type { Doc } from "prettier";
import type { AnyNode } from "../../kit/node.ts";
import type { AnyNotation, Print } from "../../kit/notation.ts";
import {
  commaList,
  namedApplication,
  Precedence,
  parenthesise,
  printName,
  words,
} from "../../shared/notation/common.ts";
import { inWrittenOrder } from "../support/written-order.ts";

interface ConstructorPattern {
  readonly name: string;
  readonly required?: readonly AnyNode[];
  readonly dictionaries: readonly string[];
  readonly args: readonly AnyNode[];
  readonly order?: readonly number[];
}

/** Dictionaries are in braces. Fields from record syntax are numbered, since they match in the order shown. */
export function printConstructor(pattern: ConstructorPattern, print: Print, precedence: number): Doc {
  const { name, dictionaries, args, order } = pattern;
  const required = pattern.required?.map((each) => print(each)) ?? [];
  const evidence = [...required, ...dictionaries.map(printName)].map((each) => ["{", each, "}"]);
  if (!order && evidence.length === 0) return namedApplication<AnyNode>(name, args, print, precedence);
  const numbered = inWrittenOrder<AnyNode>(pattern).map(([position, arg]) => [`#${position + 1} = `, print(arg)]);
  const fields = order ? [commaList("{", numbered, "}")] : args.map((arg) => print(arg, Precedence.argument));
  return parenthesise(precedence > Precedence.applied, words([printName(name), ...evidence, ...fields]));
}

export const positionalNotation: AnyNotation = { PCon: printConstructor };
