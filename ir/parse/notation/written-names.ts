/** Names with their qualifiers: first those that the programmer wrote, and then those that the renamer found. */

import type { Notation } from "../../kit/notation.ts";
import { application, isOperator, Precedence } from "../../shared/notation/common.ts";
import type { Surface } from "../surface.ts";

export function printWritten(name: string): string {
  return isOperator(name) ? `(${name})` : name;
}

/** A name between its operands. */
export function printInfix(name: string): string {
  return isOperator(name) ? name : `\`${name}\``;
}

export const qualifiedNotation: Notation<Surface> = {
  Var: ({ name }) => printWritten(name),
  Con: ({ name }) => printWritten(name),
  App: ({ fn, args }, print, precedence) =>
    application(
      print(fn, Precedence.applied),
      args.map((arg) => print(arg, Precedence.argument)),
      precedence,
    ),
};
