/** The few places where a driver knows a value's type but TypeScript cannot: data from tables, files and plug-ins. */
import type { Language } from "../../ir/kit/language.ts";
import type { AnyNode, Program, Syntax } from "../../ir/kit/node.ts";

export { isPass } from "../../passes/kit/run-pass.ts";

/** A program that a pipeline has produced in `language`. */
export function programOf<L extends Syntax>(_language: Language<L>, program: AnyNode): Program<L> {
  return program as never;
}

/** `program` must be in the table's language. */
export function entriesOf<Entries>(table: { entriesOf: (program: never) => Entries }, program: AnyNode): Entries {
  return table.entriesOf(program as never);
}

/** Data that this compiler stored itself, under a key that fixes its type. */
export function stored<T>(value: unknown): T {
  return value as T;
}
