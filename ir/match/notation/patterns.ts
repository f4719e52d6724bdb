import type { Doc } from "prettier";
import type { AnyNode, Node } from "../../kit/node.ts";
import type { AnyNotation, Notation, Print } from "../../kit/notation.ts";
import { printConstructor } from "../../records/notation/patterns.ts";
import { printLiteral } from "../../shared/core/notation.ts";
import { align, group, join, line, Precedence, printName } from "../../shared/notation/common.ts";
import type { NoLazyPatterns } from "../no-lazy-patterns.ts";
import type { Tidy } from "../tidy.ts";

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

const letPattern: Notation<NoLazyPatterns> = { PLet: printLetPattern };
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
