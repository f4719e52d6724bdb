/** How patterns read while matches are being compiled. */
import type { Doc } from "prettier";
import type { Positional } from "../37-positional.ts";
import type { NoLazyPatterns } from "../44-no-lazy-patterns.ts";
import type { Tidy } from "../46-tidy.ts";
import type { AnyNode, Node } from "../kit/node.ts";
import type { AnyNotation, Notation, Print } from "../kit/notation.ts";
import { inWrittenOrder } from "../match/variables.ts";
import {
  align,
  commaList,
  group,
  join,
  line,
  namedApplication,
  Precedence,
  parenthesise,
  printName,
  words,
} from "./common.ts";
import { printLiteral } from "./core.ts";

type ConstructorPattern = Node<Positional, "PCon"> | Node<Tidy, "PCon">;

/** Dictionaries are in braces. Fields from record syntax are numbered, since they match in the order shown. */
function printConstructor(pattern: ConstructorPattern, print: Print, precedence: number): Doc {
  const { name, dictionaries, args, order } = pattern;
  const required = "required" in pattern ? pattern.required.map((each) => print(each)) : [];
  const evidence = [...required, ...dictionaries.map(printName)].map((each) => ["{", each, "}"]);
  if (!order && evidence.length === 0) return namedApplication<AnyNode>(name, args, print, precedence);
  const numbered = inWrittenOrder<AnyNode>(pattern).map(([position, arg]) => [`#${position + 1} = `, print(arg)]);
  const fields = order ? [commaList("{", numbered, "}")] : args.map((arg) => print(arg, Precedence.argument));
  return parenthesise(precedence > Precedence.applied, words([printName(name), ...evidence, ...fields]));
}

function printLetPattern({ bindings }: { bindings: readonly AnyNode[] }, print: Print): Doc {
  return group([
    "(let ",
    align(
      5,
      join(
        [";", line],
        bindings.map((each) => print(each)),
      ),
    ),
    ")",
  ]);
}

export function printOverloaded({ value, negate }: { value: AnyNode; negate?: AnyNode }, print: Print): Doc {
  return negate ? ["(-", print(value), ")"] : print(value, Precedence.argument);
}

const positional: Notation<Positional> = { PCon: printConstructor };
const letPattern: Notation<NoLazyPatterns> = { PLet: printLetPattern };
export const positionalNotation: AnyNotation = positional;
export const letPatternNotation: AnyNotation = letPattern;
export const primitivePatternNotation: AnyNotation = { PPrimitive: printLiteral };

/** A pattern's names come before it, as in `xs@ys@_`. */
function withNames<P extends Node<Tidy, "Pattern">>(printBare: (pattern: P, print: Print, precedence: number) => Doc) {
  return (pattern: P, print: Print, precedence: number): Doc => {
    const names = (pattern.names ?? []).map((name) => [printName(name), "@"]);
    return [names, printBare(pattern, print, names.length > 0 ? Precedence.argument : precedence)];
  };
}

const tidy: Notation<Tidy> = {
  PWild: withNames(() => "_"),
  PLet: withNames<Node<Tidy, "PLet">>(printLetPattern),
  PBang: withNames<Node<Tidy, "PBang">>(({ pattern }, print) => ["!", print(pattern, Precedence.argument)]),
  PCon: withNames<Node<Tidy, "PCon">>(printConstructor),
  PPrimitive: withNames<Node<Tidy, "PPrimitive">>(printLiteral),
  POverloaded: withNames<Node<Tidy, "POverloaded">>(printOverloaded),
  PNPlusK: withNames<Node<Tidy, "PNPlusK">>(({ name, k }) => `(${printName(name)} + ${k})`),
  PView: withNames<Node<Tidy, "PView">>(({ view, pattern }, print) => ["(", print(view), " -> ", print(pattern), ")"]),
};
export const tidyNotation: AnyNotation = tidy;
