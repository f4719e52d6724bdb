/** Names with their qualifiers. Before renaming, these are what the programmer wrote, so a dump keeps them. */
import { isOperator } from "./common.ts";

export function printWritten(name: string): string {
  return isOperator(name) ? `(${name})` : name;
}

/** A name between its operands. */
export function printInfix(name: string): string {
  return isOperator(name) ? name : `\`${name}\``;
}
