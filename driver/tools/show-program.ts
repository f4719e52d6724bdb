/** A program as the text that `lamina dump` and goldens show. */
import { keepDefinitions } from "../../ir/kit/definitions.ts";
import { type Dump, type DumpSyntax, printDump } from "../../ir/kit/text/dump.ts";
import { printPretty } from "../../ir/kit/text/pretty.ts";
import type { Compiler, Names } from "./compiler.ts";

export type Format = "pretty" | DumpSyntax;
export const FORMATS: readonly Format[] = ["pretty", "sexp", "json"];

export function showDump(dump: Dump, format: Format): string {
  return format === "pretty" ? `${printPretty(dump.language, dump.program)}\n` : printDump(dump, format);
}

/** Each way of naming falls back on the one before it. */
export function namesOf({ names = {} }: Compiler): Required<Names> {
  const { short = (name) => name, written = short, origin = written } = names;
  return { short, written, origin };
}

/** Whether a user who asks for `wanted` means the definition `name`, or the one that passes made it from. */
export function isNamed(compiler: Compiler, name: string, wanted: string): boolean {
  const { short, origin } = namesOf(compiler);
  return [name, short(name), origin(name)].includes(wanted);
}

export function narrowed(compiler: Compiler, dump: Dump, wanted: string | undefined): Dump {
  if (wanted === undefined) return dump;
  return { ...dump, program: keepDefinitions(dump.language, dump.program, (name) => isNamed(compiler, name, wanted)) };
}
